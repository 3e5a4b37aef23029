package pentomino.cgl.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.SourceSection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pentomino.cgl.check.Names;
import pentomino.cgl.nodes.expression.ArithmeticNodesFactory;
import pentomino.cgl.nodes.expression.BinaryNode;
import pentomino.cgl.nodes.expression.ExpressionNode;
import pentomino.cgl.nodes.expression.LogicNodesFactory;
import pentomino.cgl.nodes.expression.ValueNodes;
import pentomino.cgl.nodes.expression.ValueNodesFactory;
import pentomino.cgl.nodes.statement.ConditionNode;
import pentomino.cgl.nodes.statement.ConditionNodeFactory;
import pentomino.cgl.nodes.statement.ControlNodes;
import pentomino.cgl.nodes.statement.ScreenNodes;
import pentomino.cgl.nodes.statement.ScreenNodesFactory;
import pentomino.cgl.nodes.statement.StateBodyNode;
import pentomino.cgl.nodes.statement.StatementNode;
import pentomino.cgl.nodes.statement.VariableNodes;
import pentomino.cgl.nodes.statement.VariableNodesFactory;
import pentomino.cgl.parser.Syntax;
import pentomino.cgl.runtime.CglCode;
import pentomino.cgl.runtime.CglMachine;
import pentomino.cgl.runtime.memory.Variable;
import pentomino.cgl.runtime.video.Shape;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.nodes.ProgramRootNode;
import pentomino.support.runtime.MachineReference;

/** Turns the syntax tree into nodes: one call target for each state's body, and one for each handler. */
public final class NodeBuilder {
    private final PentoLanguage language;
    private final MachineReference<CglMachine> machine;
    private final Syntax.Program program;
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Shape> shapes = new HashMap<>();
    private final Map<String, Integer> stateIndexes = new HashMap<>();
    private final Names names;

    /** How many have been built, which tells whether a statement holds one. */
    private int gotos;

    public NodeBuilder(PentoLanguage language, MachineReference<CglMachine> machine, Syntax.Program program) {
        this.language = language;
        this.machine = machine;
        this.program = program;
        this.names = new Names(program);
        program.variables().forEach(name -> variables.put(name, new Variable(variables.size())));
        program.shapes().forEach((name, shape) -> shapes.put(name, new Shape(shape.rows())));
        program.states().keySet().forEach(name -> stateIndexes.put(name, stateIndexes.size()));
    }

    public CglCode build() {
        List<CglCode.State> states =
                program.states().values().stream().map(this::state).toList();
        return new CglCode(
                states,
                Objects.requireNonNull(stateIndexes.get(program.initialState().text())),
                variables);
    }

    private CglCode.State state(Syntax.State state) {
        String name = "~" + state.name();
        Map<Syntax.Button, CallTarget> handlers = new EnumMap<>(Syntax.Button.class);
        state.handlers().forEach((button, block) -> handlers.put(button, root(name + " @" + button, block)));
        return new CglCode.State(state.name(), root(name, state.body()), handlers);
    }

    private CallTarget root(String name, Syntax.Block block) {
        // An empty state still counts as a statement, so that a statement limit ends a game that does nothing.
        StatementNode body = block.statements().isEmpty()
                ? LocatedNode.locate(block(List.of()), block.header(), Role.STATEMENT)
                : block(block.statements());
        return new ProgramRootNode(language, name, block.section(), new StateBodyNode(machine, body)).getCallTarget();
    }

    /** Blocks recurse through loops, since streams would need more stack for the deepest program than a thread has. */
    private StatementNode block(List<Syntax.Statement> statements) {
        List<StatementNode> parts = new ArrayList<>();
        List<StatementNode> part = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            int before = gotos;
            part.add(statement(statements.get(i)));
            if (gotos > before && i + 1 < statements.size()) {
                parts.add(ControlNodes.sequence(part));
                part.clear();
            }
        }
        parts.add(ControlNodes.sequence(part));
        return parts.size() == 1
                ? parts.getFirst()
                : new ControlNodes.UntilGoto(machine, parts.toArray(StatementNode[]::new));
    }

    private StatementNode loop(Syntax.Branch loop) {
        int before = gotos;
        ConditionNode condition = condition(loop);
        StatementNode body = block(loop.statements());
        return new ControlNodes.While(condition, body, gotos > before ? machine : null);
    }

    private StatementNode statement(Syntax.Statement statement) {
        return switch (statement) {
            case Syntax.Assign(String name, Syntax.Expression value, SourceSection section) ->
                at(section, VariableNodesFactory.WriteNodeGen.create(machine, variable(name), expression(value)));
            case Syntax.Clear(SourceSection section) -> at(section, new ScreenNodes.Clear(machine));
            case Syntax.Goto jump -> at(jump.section(), jump(jump.state()));
            case Syntax.Display display -> at(display.section(), display(display));
            case Syntax.While(Syntax.Branch loop) -> loop(loop);
            case Syntax.If(List<Syntax.Branch> branches, List<Syntax.Statement> otherwise) ->
                conditional(branches, otherwise);
        };
    }

    private StatementNode conditional(List<Syntax.Branch> branches, List<Syntax.Statement> otherwise) {
        ConditionNode[] conditions = new ConditionNode[branches.size()];
        StatementNode[] blocks = new StatementNode[branches.size()];
        for (int i = 0; i < blocks.length; i++) {
            conditions[i] = condition(branches.get(i));
            blocks[i] = block(branches.get(i).statements());
        }
        return new ControlNodes.If(conditions, blocks, block(otherwise));
    }

    private StatementNode jump(Syntax.Name state) {
        gotos++;
        Integer index = stateIndexes.get(state.text());
        return index == null
                ? new ControlNodes.Failure(names.unknownState(state))
                : new ControlNodes.Goto(machine, index);
    }

    private StatementNode display(Syntax.Display display) {
        Shape shape = shapes.get(display.shape().text());
        return shape == null
                ? new ControlNodes.Failure(names.unknownShape(display.shape()))
                : ScreenNodesFactory.DisplayNodeGen.create(
                        machine, shape, expression(display.x()), expression(display.y()));
    }

    private ConditionNode condition(Syntax.Branch branch) {
        return at(
                branch.header(),
                ConditionNodeFactory.OfValueNodeGen.create(branch.negated(), expression(branch.condition())));
    }

    private ExpressionNode expression(Syntax.Expression expression) {
        return switch (expression) {
            case Syntax.Literal(BigInteger value) -> ValueNodes.literal(value);
            case Syntax.Variable(String name) -> new VariableNodes.Read(machine, variable(name));
            case Syntax.Constant constant -> new ValueNodes.Constant(machine, constant);
            case Syntax.Negate(Syntax.Expression operand) ->
                ArithmeticNodesFactory.SubtractNodeGen.create(ValueNodes.literal(BigInteger.ZERO), expression(operand));
            case Syntax.Not(Syntax.Expression operand) ->
                LogicNodesFactory.CompareNodeGen.create(
                        Syntax.Operator.EQUAL, expression(operand), ValueNodes.literal(BigInteger.ZERO));
            case Syntax.Binary binary -> binary(binary).at(binary.section());
            case Syntax.Draw(Syntax.Expression from, Syntax.Expression to) ->
                ValueNodesFactory.DrawNodeGen.create(machine, expression(from), expression(to));
            case Syntax.Call(Syntax.Name function, List<Syntax.Expression> arguments) ->
                new ValueNodes.Call(
                        machine,
                        function.text(),
                        arguments.stream().map(this::expression).toArray(ExpressionNode[]::new));
        };
    }

    private BinaryNode binary(Syntax.Binary binary) {
        ExpressionNode left = expression(binary.left());
        ExpressionNode right = expression(binary.right());
        return switch (binary.operator()) {
            case ADD -> ArithmeticNodesFactory.AddNodeGen.create(left, right);
            case SUBTRACT -> ArithmeticNodesFactory.SubtractNodeGen.create(left, right);
            case MULTIPLY -> ArithmeticNodesFactory.MultiplyNodeGen.create(left, right);
            case DIVIDE -> ArithmeticNodesFactory.DivideNodeGen.create(left, right);
            case MODULO -> ArithmeticNodesFactory.ModuloNodeGen.create(left, right);
            case AND, OR -> LogicNodesFactory.CombineNodeGen.create(binary.operator(), left, right);
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL, EQUAL, UNEQUAL ->
                LogicNodesFactory.CompareNodeGen.create(binary.operator(), left, right);
        };
    }

    private Variable variable(String name) {
        return Objects.requireNonNull(variables.get(name));
    }

    private static <N extends LocatedNode> N at(SourceSection section, N statement) {
        return LocatedNode.locate(statement, section, Role.STATEMENT);
    }
}
