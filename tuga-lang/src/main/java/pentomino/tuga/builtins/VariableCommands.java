package pentomino.tuga.builtins;

import java.util.List;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.tuga.check.Form;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.nodes.ExpressionBuilder;
import pentomino.tuga.nodes.LineBuilder;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.memory.Registers;

/** The commands that store. Each leaves what it stored in Ans. */
final class VariableCommands {
    static final List<Command> ALL = List.of(
            Command.named("EVAL")
                    .shorthands("𝑒", "e", "[e]")
                    .takes(Form.STATEMENTS, "statements")
                    .answers()
                    .help("evaluates BASIC, such as `A+1→B:2→L₁(B`")
                    .builds(LineBuilder::evaluatingArgument),
            Command.named("STO")
                    .shorthands("→", "->")
                    .takes(Form.ASSIGNMENT, "{variable,value", "variable")
                    .help("stores a real; or stores Ans as it is, in a variable of any type")
                    .builds(VariableCommands::store),
            Command.named("ZERO")
                    .shorthands("0")
                    .takes(Form.VARIABLE, "variable")
                    .help("stores 0")
                    .builds(line -> line.storing(
                            line.variable(), line.withSurplus(line.basic().literal(0), 1))),
            Command.named("INC")
                    .shorthands("+")
                    .takes(Form.VARIABLE, "variable", "{variable,value")
                    .help("adds a value, by default 1")
                    .builds(line -> change(line, Operator.ADD)),
            Command.named("DEC", "DEV")
                    .shorthands("-")
                    .takes(Form.VARIABLE, "variable", "{variable,value")
                    .help("subtracts a value, by default 1")
                    .builds(line -> change(line, Operator.SUBTRACT)),
            Command.named("ANSLIST")
                    .takes(Form.LIST_VARIABLE, "list")
                    .help("stores Ans in a list variable")
                    .builds(VariableCommands::store));

    private VariableCommands() {}

    /** Gives the variable's new value. */
    static ExpressionNode decrement(LineBuilder line) {
        ExpressionBuilder basic = line.basic();
        int variable = line.variable();
        return basic.write(variable, basic.binary(Operator.SUBTRACT, basic.read(variable), basic.literal(1)));
    }

    private static InstructionNode store(LineBuilder line) {
        return line.elements().isEmpty()
                ? line.evaluating(line.basic()
                        .store(line.statements().getFirst(), line.basic().read(Registers.ANS)))
                : line.storing(line.variable(), line.realAt(1));
    }

    private static InstructionNode change(LineBuilder line, Operator operator) {
        int variable = line.variable();
        ExpressionNode amount = line.elements().size() < 2 ? line.basic().literal(1) : line.realAt(1);
        return line.storing(variable, line.basic().binary(operator, line.basic().read(variable), amount));
    }
}
