package pentomino.ptml.nodes;

import java.util.List;
import java.util.Objects;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Signature;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.Symbols;
import pentomino.support.flow.JumpTable;

/**
 * One command in a program, as its node's constructor sees it. The arguments fit the signature.
 *
 *  @param blockEnd the address after the ENDIF or NEXT that belongs to the command, or {@link Blocks#UNMATCHED}
 */
record Site(
        Place place, Symbols symbols, Signature signature, List<Argument> arguments, JumpTable table, int blockEnd) {

    int count() {
        return arguments.size();
    }

    Argument argument(int index) {
        return arguments.get(index);
    }

    OperandNode operand(int index) {
        return OperandNode.of(argument(index), symbols);
    }

    String name(int index) {
        return ((Argument.Name) argument(index)).name();
    }

    int variable(int index) {
        return symbols.variables().of(name(index));
    }

    int array(int index) {
        return symbols.arrays().of(name(index));
    }

    int label(int index) {
        return Objects.requireNonNull(symbols.labels().get(name(index)));
    }
}
