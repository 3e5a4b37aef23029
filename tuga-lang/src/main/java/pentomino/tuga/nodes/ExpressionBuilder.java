package pentomino.tuga.nodes;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import pentomino.support.runtime.MachineReference;
import pentomino.support.words.Glossary;
import pentomino.tuga.check.Constants;
import pentomino.tuga.nodes.expression.ArithmeticNodesFactory;
import pentomino.tuga.nodes.expression.CallNodes;
import pentomino.tuga.nodes.expression.CallNodesFactory;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.IntegerListNodes;
import pentomino.tuga.nodes.expression.IntegerNode;
import pentomino.tuga.nodes.expression.IntegerNodes;
import pentomino.tuga.nodes.expression.IntegerNodes.Operands;
import pentomino.tuga.nodes.expression.ListNodesFactory;
import pentomino.tuga.nodes.expression.ListSlot;
import pentomino.tuga.nodes.expression.LogicNodesFactory;
import pentomino.tuga.nodes.expression.RegisterNodesFactory;
import pentomino.tuga.nodes.expression.ValueNodes;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.values.Complex;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.RealFunctions;
import pentomino.tuga.runtime.values.Text;
import pentomino.tuga.runtime.values.Values;

/** Turns the syntax of BASIC into nodes. */
public final class ExpressionBuilder {
    private final MachineReference<TugaMachine> machine;
    private final Glossary<BuiltinFunction> functions;
    private final Function<String, ListSlot> lists;

    public ExpressionBuilder(
            MachineReference<TugaMachine> machine,
            Glossary<BuiltinFunction> functions,
            Function<String, ListSlot> lists) {
        this.functions = functions;
        this.machine = machine;
        this.lists = lists;
    }

    public static ExpressionNode narrowed(ExpressionNode node) {
        return ArithmeticNodesFactory.NarrowNodeGen.create(node);
    }

    /** Whether any part of it runs code that is not written in it, which may read or change anything. */
    public static boolean runsOtherCode(Expression expression) {
        return expression
                .withAllParts()
                .anyMatch(part -> part instanceof Expression.Call call
                        && (call.function().equals("call(") || call.function().equals("expr(")));
    }

    public MachineReference<TugaMachine> machine() {
        return machine;
    }

    public ListSlot slot(Expression.ListName list) {
        return lists.apply(list.name());
    }

    /** The value of the last statement. Each statement before it sets Ans. */
    public ExpressionNode valueOf(List<Expression> statements) {
        ExpressionNode[] effects = statements.subList(0, statements.size() - 1).stream()
                .map(statement -> writeAns(node(statement)))
                .toArray(ExpressionNode[]::new);
        ExpressionNode last = node(statements.getLast());
        return effects.length == 0 ? last : new ValueNodes.Sequence(effects, last);
    }

    public ExpressionNode[] nodes(List<Expression> expressions) {
        return expressions.stream().map(this::node).toArray(ExpressionNode[]::new);
    }

    public ExpressionNode node(Expression expression) {
        return switch (expression) {
            case Expression.Real(double value) -> literal(value);
            case Expression.Text(String value) ->
                new ValueNodes.Constant(Text.of(value).value());
            case Expression.ImaginaryUnit() -> new ValueNodes.Constant(Complex.of(0, 1));
            case Expression.Ans() -> read(Registers.ANS);
            case Expression.Variable(int index) -> read(index);
            case Expression.StringName(int index) ->
                general((m, _) -> m.memory().string(index));
            case Expression.ListName list -> readList(slot(list));
            case Expression.ListOf list -> list(list);
            case Expression.Element(Expression list, Expression index) -> element(list, node(index));
            case Expression.Bracketed(Expression variable) -> node(variable);
            case Expression.Negation(Expression operand) -> binary(Operator.SUBTRACT, literal(0), node(operand));
            case Expression.Binary(Operator operator, Expression left, Expression right) ->
                binary(operator, node(left), node(right));
            case Expression.Call(String function, List<Expression> arguments) ->
                functions.get(function).factory().create(this, arguments);
            case Expression.ByAns(Expression ifList, Expression otherwise) ->
                new ValueNodes.ByAns(machine, node(ifList), node(otherwise));
            case Expression.Store(Expression value, Expression target) -> store(target, node(value));
            case Expression.AngleMode(boolean degrees) ->
                passing(read(Registers.ANS), (m, _) -> m.memory().useDegrees(degrees));
        };
    }

    public ExpressionNode literal(double value) {

        return value == (int) value ? IntegerNodes.literal(machine, (int) value) : new ValueNodes.DoubleLiteral(value);
    }

    /** The real part of a number, or if it takes a list, of its first element. */
    public ExpressionNode realPart(boolean takesList, ExpressionNode value) {
        return IntegerNode.converting(
                value, general -> ArithmeticNodesFactory.RealPartNodeGen.create(takesList, general));
    }

    public ExpressionNode remainder(ExpressionNode left, ExpressionNode right) {
        return IntegerNodes.remainder(
                new Operands(machine, left, right, ArithmeticNodesFactory.RemainderNodeGen::create));
    }

    public ExpressionNode binary(Operator operator, ExpressionNode left, ExpressionNode right) {
        return IntegerNodes.binary(
                operator, new Operands(machine, left, right, (a, b) -> generalBinary(operator, a, b)));
    }

    private ExpressionNode generalBinary(Operator operator, ExpressionNode left, ExpressionNode right) {
        return switch (operator) {
            case ADD -> ArithmeticNodesFactory.AddNodeGen.create(left, right, operator);
            case SUBTRACT -> ArithmeticNodesFactory.SubtractNodeGen.create(left, right, operator);
            case MULTIPLY -> ArithmeticNodesFactory.MultiplyNodeGen.create(left, right, operator);
            case DIVIDE -> ArithmeticNodesFactory.DivideNodeGen.create(left, right, operator);
            case POWER -> narrowed(ArithmeticNodesFactory.PowerNodeGen.create(left, right, operator));
            case PERMUTATIONS -> pairwise((_, n, r) -> RealFunctions.permutations(n, r), left, right);
            case COMBINATIONS -> pairwise((_, n, r) -> RealFunctions.combinations(n, r), left, right);
            case AND, OR, XOR -> LogicNodesFactory.CombineNodeGen.create(left, right, operator);
            case EQUAL, UNEQUAL, LESS, GREATER, AT_MOST, AT_LEAST ->
                LogicNodesFactory.CompareNodeGen.create(left, right, operator);
        };
    }

    public ExpressionNode read(int register) {
        return IntegerNodes.variable(machine, register);
    }

    public ExpressionNode write(int register, ExpressionNode value) {
        return IntegerNode.storing(
                value, register, general -> RegisterNodesFactory.WriteNodeGen.create(machine, register, general));
    }

    ExpressionNode writeAns(ExpressionNode value) {
        return write(Registers.ANS, value);
    }

    /** Gives the value that it stores. */
    public ExpressionNode store(Expression target, ExpressionNode value) {
        return switch (target) {
            case Expression.Variable(int index) -> write(index, value);
            case Expression.StringName(int index) ->
                passing(value, (m, v) -> m.memory().setString(index, v));
            case Expression.ListName list ->
                changing(slot(list), value, (variable, v) -> variable.store(Values.list(v)));
            case Expression.Element(Expression.ListName list, Expression index) ->
                storeElement(slot(list), value, node(index));
            case Expression.Call call
            when call.function().equals("dim(") ->
                changing(
                        slot((Expression.ListName) call.arguments().getFirst()),
                        value,
                        (variable, v) -> variable.resize(Values.real(v)));
            default -> passing(value, (m, v) -> m.memory().random().seed(Values.real(v)));
        };
    }

    public ExpressionNode pairwise(CallNodes.OfReals function, ExpressionNode left, ExpressionNode right) {
        return CallNodesFactory.PairwiseNodeGen.create(machine, function, left, right);
    }

    public ExpressionNode general(CallNodes.OfValues function, ExpressionNode... arguments) {
        return new CallNodes.General(machine, function, arguments);
    }

    private ExpressionNode storeElement(ListSlot slot, ExpressionNode value, ExpressionNode position) {
        return IntegerListNodes.storeElement(
                slot,
                new Operands(
                        machine,
                        value,
                        position,
                        (a, b) -> ListNodesFactory.WriteElementNodeGen.create(machine, slot, a, b)));
    }

    /** Does something with a value, and gives that value. */
    private ExpressionNode passing(ExpressionNode value, BiConsumer<TugaMachine, Object> effect) {
        return general(
                (m, values) -> {
                    effect.accept(m, values[0]);
                    return values[0];
                },
                value);
    }

    private ExpressionNode changing(ListSlot slot, ExpressionNode value, BiConsumer<ListVariable, Object> change) {
        return passing(value, (m, v) -> change.accept(slot.in(m), v));
    }

    private ExpressionNode readList(ListSlot slot) {
        return general((m, _) -> slot.in(m).value());
    }

    private ExpressionNode list(Expression.ListOf list) {
        Object constant = Constants.constantOf(list);
        return constant != null
                ? new ValueNodes.Constant(constant)
                : new ValueNodes.ListLiteral(nodes(list.elements()));
    }

    private ExpressionNode element(Expression list, ExpressionNode position) {
        if (list instanceof Expression.ListName name) {
            ListSlot slot = slot(name);
            return IntegerListNodes.element(
                    machine,
                    slot,
                    position,
                    general -> narrowed(ListNodesFactory.ReadElementNodeGen.create(machine, slot, general)));
        }
        return narrowed(general(
                (_, values) -> {
                    NumberList elements = Values.list(values[0]);
                    return elements.get(NumberList.checkedIndex(Values.real(values[1]), elements.size()));
                },
                node(list),
                position));
    }
}
