package pentomino.ptml.nodes.statement;

import java.util.List;
import java.util.Objects;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Signature;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.JumpTable;

/**
 * One command in a program, as its node's constructor sees it. The arguments fit the signature.
 *
 *  @param blockEnd the address after the ENDIF or NEXT that belongs to the command, or {@link Blocks#UNMATCHED}
 * @param block for the command that closes a block, the nodes within
 */
public record LineBuilder(
        CommandPosition position,
        Symbols symbols,
        Signature signature,
        List<Argument> arguments,
        JumpTable table,
        int blockEnd,
        List<InstructionNode> block) {

    public int count() {
        return arguments.size();
    }

    public Argument argument(int index) {
        return arguments.get(index);
    }

    public OperandNode operand(int index) {
        return OperandNode.of(argument(index), symbols);
    }

    String name(int index) {
        return ((Argument.Name) argument(index)).name();
    }

    public int variable(int index) {
        return symbols.variables().of(name(index));
    }

    public int array(int index) {
        return symbols.arrays().of(name(index));
    }

    public int label(int index) {
        return Objects.requireNonNull(symbols.labels().get(name(index)));
    }
}
