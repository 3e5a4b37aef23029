package pentomino.tuga.runtime;

import com.oracle.truffle.api.source.Source;
import java.util.Map;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.tuga.parser.Syntax;

/**
 * A compiled file. A line's address is the file's base plus its line number.
 *
 * @param labels the address after each label that is not computed
 * @param icon the hex digits of the header's icon, or none
 */
public record CompiledFile(
        Source source, int base, int lineCount, JumpTable table, Map<Syntax.Label, Integer> labels, String icon) {

    public int firstAddress() {
        return base + 1;
    }

    /** One past the last line: going there ends the program. */
    public int endAddress() {
        return base + lineCount + 1;
    }
}
