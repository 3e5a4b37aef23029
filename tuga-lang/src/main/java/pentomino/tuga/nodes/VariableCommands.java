package pentomino.tuga.nodes;

import java.util.List;
import pentomino.support.flow.InstructionNode;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Operator;
import pentomino.tuga.runtime.Registers;

/** The commands that store. Each leaves what it stored in Ans. */
final class VariableCommands {
    static final List<Command> ALL = List.of(
            Command.named("EVAL")
                    .shorthands("𝑒", "e", "[e]")
                    .takes("statements")
                    .answers()
                    .help("evaluates BASIC, such as `A+1→B:2→L₁(B`")
                    .builds(VariableCommands::evaluate),
            Command.named("STO")
                    .shorthands("→", "->")
                    .takes("{variable,value", "variable")
                    .help("stores a real; or stores Ans as it is, in a variable of any type")
                    .builds(VariableCommands::store),
            Command.named("ZERO")
                    .shorthands("0")
                    .takes("variable")
                    .help("stores 0")
                    .builds(line -> line.storing(line.variable(), line.withSurplus(ValueNodes.literal(0), 1))),
            Command.named("INC")
                    .shorthands("+")
                    .takes("variable", "{variable,value")
                    .help("adds a value, by default 1")
                    .builds(line -> change(line, Operator.ADD)),
            Command.named("DEC", "DEV")
                    .shorthands("-")
                    .takes("variable", "{variable,value")
                    .help("subtracts a value, by default 1")
                    .builds(line -> change(line, Operator.SUBTRACT)),
            Command.named("ANSLIST")
                    .takes("list")
                    .help("stores Ans in a list variable")
                    .builds(VariableCommands::storeList));

    private VariableCommands() {}

    /** Gives the variable's new value. */
    static ExpressionNode decrement(LineBuilder line) {
        ExpressionBuilder basic = line.basic();
        int variable = line.variable();
        return basic.write(variable, basic.binary(Operator.SUBTRACT, basic.read(variable), ValueNodes.literal(1)));
    }

    private static InstructionNode evaluate(LineBuilder line) {
        if (!line.hasCode()) {
            throw line.wrongForm("something to evaluate");
        }
        return line.evaluatingArgument();
    }

    private static InstructionNode store(LineBuilder line) {
        Expression target = line.soleStatement();
        if (target instanceof Expression.Variable
                || target instanceof Expression.ListName
                || target instanceof Expression.StringName) {
            return storeAns(line, target);
        }
        int variable = line.variable();
        if (line.elements().size() < 2) {
            throw line.wrongForm("a value after the variable");
        }
        return line.storing(variable, line.realAt(1));
    }

    private static InstructionNode storeList(LineBuilder line) {
        if (line.soleStatement() instanceof Expression.ListName list) {
            return storeAns(line, list);
        }
        throw line.wrongForm("a list variable");
    }

    private static InstructionNode storeAns(LineBuilder line, Expression target) {
        return line.evaluating(line.basic().store(target, line.basic().read(Registers.ANS)));
    }

    private static InstructionNode change(LineBuilder line, Operator operator) {
        int variable = line.variable();
        ExpressionNode amount = line.elements().size() < 2 ? ValueNodes.literal(1) : line.realAt(1);
        return line.storing(variable, line.basic().binary(operator, line.basic().read(variable), amount));
    }
}
