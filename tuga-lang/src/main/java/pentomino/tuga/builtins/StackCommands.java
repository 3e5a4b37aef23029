package pentomino.tuga.builtins;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.Arrays;
import java.util.List;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.tuga.check.Form;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.nodes.ExpressionBuilder;
import pentomino.tuga.nodes.LineBuilder;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.ListSlot;
import pentomino.tuga.nodes.expression.StackNodes;
import pentomino.tuga.nodes.expression.StackNodesFactory;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.memory.Stacks;
import pentomino.tuga.runtime.memory.ValueStack;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.NumberList;
import pentomino.tuga.runtime.values.Operands;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.video.Turtle;

/** The commands for the stacks. */
final class StackCommands {
    private static final String[] TAKING_FORMS = {"", "variable", "{A,B,C", "{count", "list"};

    static final List<Command> ALL = List.of(
            Command.named("STACK")
                    .shorthands("θ", "theta")
                    .takes("[number]")
                    .bounded("a stack's number", Stacks.SYSTEM, Stacks.HIGHEST)
                    .help("selects stack 0 to 15, or with ⁻1 the system stack")
                    .acts((m, v) -> m.stacks().select(v.whole(0))),
            Command.named("PUSH")
                    .shorthands("{")
                    .takes("[value]", "list")
                    .help("pushes a value, or each of a list from first to last")
                    .builds(StackCommands::push),
            Command.named("POP")
                    .shorthands("}")
                    .takes(Form.DESTINATION, TAKING_FORMS)
                    .answers()
                    .help(
                            "takes values into Ans and any variables, the top last. A list takes as many as it holds, or all if it is empty")
                    .builds(line -> take(line, true)),
            Command.named("PEEK")
                    .shorthands("ᴇ", "|E")
                    .takes(Form.DESTINATION, TAKING_FORMS)
                    .answers()
                    .help("is POP, but leaves the values on the stack")
                    .builds(line -> take(line, false)),
            Command.named("PEER")
                    .shorthands("u", "[u]", "|u")
                    .needs(1, "position", "{position,count")
                    .answers()
                    .bounded("a position", Integer.MIN_VALUE, Integer.MAX_VALUE)
                    .bounded("a count", 0, Integer.MAX_VALUE)
                    .help("reads a value, or a list of them, into Ans; position 0 is the bottom and ⁻1 the top")
                    .acts(StackCommands::peer),
            Command.named("PROD")
                    .shorthands("v", "[v]", "|v")
                    .needs(2, "{position,value,...")
                    .help("overwrites values from a position on")
                    .acts((m, v) -> m.stacks().selected().prod(v.whole(0), Arrays.copyOfRange(v.all(), 1, v.count()))),
            Command.named("PUSHVEC")
                    .shorthands("[")
                    .help("pushes the turtle's x, y, angle, colour, pen and wrap")
                    .acts((m, _) -> m.stacks().selected().pushAll(m.turtle().vector())),
            Command.named("POPVEC")
                    .shorthands("]")
                    .help("pops those six into the turtle, and draws no line")
                    .draws((m, _) -> m.turtle().restore(m.stacks().selected().take(Turtle.VECTOR_LENGTH, true))),
            Command.named("PEEKVEC")
                    .shorthands("w", "[w]", "|w", "=")
                    .help("is POPVEC, but leaves the values on the stack; `=` means it only with no argument")
                    .draws((m, _) -> m.turtle().restore(m.stacks().selected().take(Turtle.VECTOR_LENGTH, false))),
            Command.named("PUSHPC")
                    .help("pushes the next line's address on the system stack")
                    .builds(StackCommands::pushAddress));

    private StackCommands() {}

    private static InstructionNode push(LineBuilder line) {
        ExpressionNode value = line.hasCode() ? line.value() : line.basic().literal(0);
        return line.evaluating(StackNodesFactory.PushNodeGen.create(line.machine(), value));
    }

    private static InstructionNode pushAddress(LineBuilder line) {
        int next = line.nextAddress();
        return line.acting((m, _) -> m.stacks().system().push(next, BranchProfile.getUncached()));
    }

    private static InstructionNode take(LineBuilder line, boolean removes) {
        ExpressionNode top = ExpressionBuilder.narrowed(new StackNodes.Top(line.machine(), removes));
        if (!line.hasCode()) {
            return line.answering(top);
        }
        if (line.soleStatement() instanceof Expression.Variable(int variable)) {
            return line.storing(variable, top);
        }
        return line.answering(takeList(line, removes));
    }

    private static ExpressionNode takeList(LineBuilder line, boolean removes) {
        ExpressionBuilder basic = line.basic();
        List<Expression> elements = line.elements();
        if (line.soleStatement() instanceof Expression.ListName list) {
            ListSlot slot = basic.slot(list);
            return basic.general((m, _) -> intoList(m.stacks().selected(), slot.in(m), removes));
        }
        if (!elements.isEmpty() && elements.stream().allMatch(Expression.Variable.class::isInstance)) {
            int[] variables = elements.stream()
                    .mapToInt(element -> ((Expression.Variable) element).index())
                    .toArray();
            return basic.general((m, _) -> intoVariables(m, variables, removes));
        }

        return basic.general(
                (m, values) -> new NumberList(m.stacks().selected().take(count(values[0]), removes)),
                basic.valueOf(line.statements()));
    }

    private static NumberList intoList(ValueStack stack, ListVariable list, boolean removes) {
        NumberList taken = new NumberList(stack.take(list.size() == 0 ? stack.size() : list.size(), false));
        list.store(taken);
        stack.drop(removes ? taken.size() : 0);
        return taken;
    }

    private static NumberList intoVariables(TugaMachine machine, int[] variables, boolean removes) {
        double[] taken = machine.stacks().selected().take(variables.length, removes);
        for (int i = 0; i < variables.length; i++) {
            machine.registers().writeDouble(variables[i], taken[i]);
        }
        return new NumberList(taken);
    }

    private static int count(Object value) {
        if (!(value instanceof NumberList list) || list.size() != 1) {
            throw Errors.wrongType("one count in braces", value);
        }
        if (Reals.whole(list.real(0)) < 0) {
            throw Errors.domain("a count must be at least 0", list.real(0));
        }
        return Reals.whole(list.real(0));
    }

    private static void peer(TugaMachine machine, Operands values) {
        double[] seen = machine.stacks().selected().peer(values.whole(0), values.whole(1, 1));
        machine.registers().write(Registers.ANS, values.count() == 1 ? (Object) seen[0] : new NumberList(seen));
    }
}
