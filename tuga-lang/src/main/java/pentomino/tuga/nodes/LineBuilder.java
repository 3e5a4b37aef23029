package pentomino.tuga.nodes;

import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.check.Signature;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.ValueNodes;
import pentomino.tuga.nodes.statement.CommandNode;
import pentomino.tuga.nodes.statement.ControlNodes;
import pentomino.tuga.nodes.statement.EffectNodes;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.nodes.statement.TargetNode;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Operands;
import pentomino.tuga.runtime.values.Values;

/** What a command's factory builds one line with: its argument, which fits the signature, in each form that commands take. */
public final class LineBuilder {
    private final NodeBuilder file;
    private final Syntax.Line line;
    private final Syntax.Instruction instruction;
    private final Signature signature;

    LineBuilder(NodeBuilder file, Syntax.Line line, Syntax.Instruction instruction, Signature signature) {
        this.file = file;
        this.line = line;
        this.instruction = instruction;
        this.signature = signature;
    }

    public NodeBuilder file() {
        return file;
    }

    public ExpressionBuilder basic() {
        return file.basic();
    }

    public MachineReference<TugaMachine> machine() {
        return basic().machine();
    }

    public int nextAddress() {
        return file.base() + line.number() + 1;
    }

    public Syntax.Argument argument() {
        return instruction.argument();
    }

    public List<Expression> statements() {
        return instruction.statements();
    }

    public boolean hasCode() {
        return !statements().isEmpty();
    }

    public @Nullable Expression soleStatement() {
        return instruction.soleStatement();
    }

    public List<Expression> elements() {
        return instruction.elements();
    }

    /** The index of the bare variable that is the argument, or its first element. */
    public int variable() {
        return Objects.requireNonNull(instruction.variable()).index();
    }

    /** A command that only evaluates its argument, if it has one. */
    public InstructionNode evaluatingArgument() {
        return answering(hasCode() ? numbers() : null);
    }

    /** Evaluates the argument, and sets Ans. */
    public ExpressionNode value() {
        return basic().writeAns(numbers());
    }

    /** Evaluates the argument, but leaves it to the caller to set Ans. */
    public ExpressionNode numbers() {
        return basic().valueOf(statements());
    }

    /** The argument's first real, without setting Ans and without making a list. */
    public ExpressionNode firstValue() {

        return elements().isEmpty() ? basic().realPart(true, numbers()) : realAt(0);
    }

    /** The real part of one element of the argument. Those after it are evaluated and ignored. */
    public ExpressionNode realAt(int index) {
        return withSurplus(basic().realPart(false, basic().node(elements().get(index))), index + 1);
    }

    /** Gives a value, after which the elements from an index on are evaluated. */
    public ExpressionNode withSurplus(ExpressionNode value, int firstSurplus) {
        if (elements().size() <= firstSurplus) {
            return value;
        }
        Expression surplus = new Expression.ListOf(
                elements().subList(firstSurplus, elements().size()));
        return basic().general((_, values) -> values[0], value, basic().node(surplus));
    }

    /** A raw string, which leaves Ans alone, or else the argument's value. */
    public ExpressionNode string() {
        return argument() instanceof Syntax.Raw(String text) ? new ValueNodes.Constant(text) : value();
    }

    public TargetNode target() {
        Syntax.Label label = Objects.requireNonNull(line.label());
        if (label instanceof Syntax.ComputedLabel(Syntax.Code code)) {
            return new TargetNode.Numbered(
                    file.base(),
                    argument() instanceof Syntax.ComputedLabel ? value() : basic().valueOf(code.statements()));
        }
        return file.target(label);
    }

    /** A command that puts a value, if it has one, in Ans, and may then jump. */
    public InstructionNode step(@Nullable ExpressionNode value, StepNode.Jump jump, TargetNode target) {
        return new StepNode(machine(), value, jump, target, nextAddress());
    }

    public InstructionNode answering(@Nullable ExpressionNode value) {
        return step(value, StepNode.Jump.NEVER, new TargetNode.Fixed(nextAddress()));
    }

    public InstructionNode evaluating(ExpressionNode expression) {
        return new EffectNodes.Evaluate(expression);
    }

    public InstructionNode storing(int variable, ExpressionNode value) {
        return answering(basic().write(variable, value));
    }

    /** Where this line goes when it skips the next. */
    public int skipAddress() {
        return file.addressSkipping(line);
    }

    public InstructionNode calling(TargetNode target) {
        return new ControlNodes.Gosub(file.table(), target, nextAddress());
    }

    /** A command without parameters, which still evaluates any argument first. */
    public InstructionNode afterArgument(CommandNode node) {
        return hasCode() ? new EffectNodes.WithArgument(value(), node) : node;
    }

    /** Hands the argument's values, checked against the signature, to an action. */
    public InstructionNode acting(Command.Action action) {

        return hasCode() && signature.takesNumbers()
                ? new EffectNodes.Act(value(), (m, value) -> action.apply(m, signature.checked(Operands.of(value))))
                : new EffectNodes.Act(
                        hasCode() ? value() : basic().literal(0), (m, _) -> action.apply(m, Operands.NONE));
    }

    /** Hands a value to an action that may change the picture. */
    public InstructionNode drawingWith(ExpressionNode value, BiConsumer<TugaMachine, Object> action) {
        return new EffectNodes.Act(value, action.andThen((m, _) -> m.turtles().markAll()));
    }

    /** Reads a string into an action. A raw one is read just once, when the file is loaded. */
    InstructionNode loading(Function<String, Consumer<TugaMachine>> reader) {
        if (argument() instanceof Syntax.Raw(String text)) {
            Consumer<TugaMachine> action = reader.apply(text);
            return drawingWith(string(), (m, _) -> action.accept(m));
        }

        return drawingWith(
                string(), (m, value) -> reader.apply(Values.string(value)).accept(m));
    }
}
