package pentomino.tuga.nodes;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pentomino.support.MachineReference;
import pentomino.support.errors.ProgramError;
import pentomino.support.flow.InstructionNode;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.Listing;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Operands;
import pentomino.tuga.runtime.values.Values;

/** What a command's factory builds one line with: its argument in each of the forms that commands take. */
final class LineBuilder {
    private final ListingBuilder file;
    private final Syntax.Line line;
    private final Syntax.Instruction instruction;
    private final Command command;
    private final List<Expression> statements;

    LineBuilder(ListingBuilder file, Syntax.Line line, Syntax.Instruction instruction) {
        this.file = file;
        this.line = line;
        this.instruction = instruction;
        this.command = Catalogue.command(instruction.command());
        this.statements = instruction.statements();
    }

    InstructionNode build() {
        ConstantFaults.in(statements).ifPresent(this::warn);
        return command.factory().create(this);
    }

    ListingBuilder file() {
        return file;
    }

    ExpressionBuilder basic() {
        return file.basic();
    }

    MachineReference<TugaMachine> machine() {
        return basic().machine();
    }

    int nextAddress() {
        return file.base() + line.number() + 1;
    }

    Syntax.Argument argument() {
        return instruction.argument();
    }

    List<Expression> statements() {
        return statements;
    }

    boolean hasCode() {
        return !statements.isEmpty();
    }

    /** The argument, if it is one statement. */
    @Nullable
    Expression soleStatement() {
        return statements.size() == 1 ? statements.getFirst() : null;
    }

    /** The elements of an argument in braces, or none. */
    List<Expression> elements() {
        return soleStatement() instanceof Expression.ListOf(List<Expression> elements) ? elements : List.of();
    }

    /** The index of the bare variable that is the argument, or its first element. */
    int variable() {
        if ((elements().isEmpty() ? soleStatement() : elements().getFirst())
                instanceof Expression.Variable(int index)) {
            return index;
        }
        throw wrongForm("a variable from A to Z or θ");
    }

    /** A command that only evaluates its argument, if it has one. */
    InstructionNode evaluatingArgument() {
        return step(
                hasCode() ? basic().valueOf(statements) : null,
                StepNode.Jump.NEVER,
                new TargetNode.Fixed(nextAddress()));
    }

    /** Evaluates the argument, and sets Ans. */
    ExpressionNode value() {
        return basic().writeAns(basic().valueOf(statements));
    }

    /** Like {@link #value}, for a command that cannot do without numbers. */
    ExpressionNode required() {
        return basic().writeAns(numbers());
    }

    /** Evaluates an argument that must be there and be numbers, but leaves it to the caller to set Ans. */
    ExpressionNode numbers() {
        if (!hasCode()) {
            throw wrongForm("a value");
        }
        checkConstant();
        return basic().valueOf(statements);
    }

    /** The argument's first real, without setting Ans and without making a list. */
    ExpressionNode firstValue() {
        if (!hasCode()) {
            throw wrongForm("a value");
        }
        return elements().isEmpty()
                ? ArithmeticNodesFactory.RealPartNodeGen.create(true, basic().valueOf(statements))
                : realAt(0);
    }

    /** The real part of one element of the argument. Those after it are evaluated and ignored. */
    ExpressionNode realAt(int index) {
        ExpressionNode element = basic().node(elements().get(index));
        return withSurplus(ArithmeticNodesFactory.RealPartNodeGen.create(false, element), index + 1);
    }

    /** Gives a value, after which the elements from an index on are evaluated. */
    ExpressionNode withSurplus(ExpressionNode value, int firstSurplus) {
        if (elements().size() <= firstSurplus) {
            return value;
        }
        Expression surplus = new Expression.ListOf(
                elements().subList(firstSurplus, elements().size()));
        return basic().general((_, values) -> values[0], value, basic().node(surplus));
    }

    /** A raw string, which leaves Ans alone, or else the argument's value. */
    ExpressionNode string() {
        if (argument() instanceof Syntax.Raw(String text)) {
            return new ValueNodes.Constant(text);
        }
        if (!hasCode()) {
            throw wrongForm("a string");
        }
        return value();
    }

    TargetNode target() {
        return switch (argument()) {
            case Syntax.ComputedLabel _ -> new TargetNode.Numbered(file.base(), value());
            case Syntax.Label label -> file.target(label, argumentSection());
            case Syntax.CodeAndLabel both
            when both.label() instanceof Syntax.ComputedLabel(Syntax.Code code) ->
                new TargetNode.Numbered(file.base(), basic().valueOf(code.statements()));
            case Syntax.CodeAndLabel both -> file.target(both.label(), file.restOf(line, both.labelStart()));
            default -> throw wrongForm("a label");
        };
    }

    /** A command that puts a value, if it has one, in Ans, and may then jump. */
    InstructionNode step(@Nullable ExpressionNode value, StepNode.Jump jump, TargetNode target) {
        return new StepNode(machine(), value, jump, target, nextAddress(), file.unwatched());
    }

    InstructionNode answering(ExpressionNode value) {
        return step(value, StepNode.Jump.NEVER, new TargetNode.Fixed(nextAddress()));
    }

    InstructionNode evaluating(ExpressionNode expression) {
        return new EffectNodes.Evaluate(machine(), expression);
    }

    InstructionNode storing(int variable, ExpressionNode value) {
        return answering(basic().write(variable, value));
    }

    /** Where this line goes when it skips the next. */
    int skipAddress() {
        return file.addressSkipping(line);
    }

    InstructionNode calling(TargetNode target) {
        return new ControlNodes.Gosub(machine(), file.table(), target, nextAddress());
    }

    /** A command without parameters, which still evaluates any argument first. */
    InstructionNode afterArgument(CommandNode node) {
        return hasCode() ? new EffectNodes.WithArgument(machine(), value(), node) : node;
    }

    /** Hands the argument's values, checked against the declaration, to an action. */
    InstructionNode acting(Command.Action action) {
        Command declared = command;
        if (!hasCode()) {
            declared.checkCount(0);
            return new EffectNodes.Act(machine(), ValueNodes.literal(0), (m, _) -> action.apply(m, Operands.NONE));
        }
        if (!declared.hasParameters()) {
            return new EffectNodes.Act(machine(), value(), (m, _) -> action.apply(m, Operands.NONE));
        }
        return new EffectNodes.Act(
                machine(), required(), (m, value) -> action.apply(m, declared.checked(Operands.of(value))));
    }

    /** Hands a value to an action that may change the picture. */
    InstructionNode drawingWith(ExpressionNode value, BiConsumer<TugaMachine, Object> action) {
        return new EffectNodes.Act(
                machine(), value, action.andThen((m, _) -> m.turtles().markAll()));
    }

    /** Reads a string into an action. A raw one is read just once, and what is wrong with it is known at load time. */
    InstructionNode loading(Function<String, Consumer<TugaMachine>> reader) {
        if (argument() instanceof Syntax.Raw(String text)) {
            Consumer<TugaMachine> action = reader.apply(text);
            return drawingWith(string(), (m, _) -> action.accept(m));
        }
        if (soleStatement() instanceof Expression.Text(String text)) {
            warnIfFails(() -> Objects.requireNonNull(reader.apply(text)));
        }
        return drawingWith(
                string(), (m, value) -> reader.apply(Values.string(value)).accept(m));
    }

    void usesFile(String name, boolean isProgram) {
        file.noteFile(new Listing.FileUse(argumentSection(), name, isProgram));
    }

    SyntaxFault fault(String message) {
        return new SyntaxFault(line.section().getCharIndex(), message);
    }

    SyntaxFault wrongForm(String needed) {
        return new SyntaxFault(instruction.argumentStart(), command.name() + " needs " + needed + command.usage());
    }

    /** Warns if the values are known to be wrong. The line still runs as it stands, since it sets Ans before it fails. */
    private void checkConstant() {
        Expression last = statements.getLast();
        Object constant = ExpressionBuilder.constantOf(last);
        if (constant != null) {
            warnIfFails(() -> command.checked(Operands.of(constant)));
        } else if (last instanceof Expression.ListOf(List<Expression> elements)) {
            warnIfFails(() -> command.checkCount(elements.size()));
        } else if (last instanceof Expression.Variable) {
            warnIfFails(() -> command.checkCount(1));
        }
    }

    private void warnIfFails(Runnable check) {
        try {
            check.run();
        } catch (ProgramError e) {
            warn(e.message());
        }
    }

    private void warn(String message) {
        file.warn(argumentSection(), message);
    }

    private SourceSection argumentSection() {
        return file.restOf(line, instruction.argumentStart());
    }
}
