package pentomino.tetromino.check.assembly;

import com.oracle.truffle.api.source.Source;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Label;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Name;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Statement;

/**
 * An assembled program. Its bytes mean nothing if it has an error.
 *
 * @param memory the bytes themselves, which must not be changed
 * @param placements in the order of the text, so of those that overlap the later one holds
 * @param symbols by {@link Name#key}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Assembly(Source source, byte[] memory, List<Placement> placements, Map<String, Symbol> symbols) {
    /**
     * A statement that emits bytes.
     *
     * @param label the last one before it in the text
     */
    public record Placement(
            Statement statement,
            int address,
            int size,
            @Nullable Label label) {}

    /** What a name stands for, and where it got that meaning. */
    public record Symbol(Name name, int value, int width, boolean isLabel) {}

    /** The number of bytes of memory, which the manual calls L. */
    public int length() {
        return memory.length;
    }

    public int entryPoint() {
        Symbol main = symbols.get("MAIN");
        return main == null || main.width() == 1 ? 0 : main.value() & 0xffff;
    }

    /** The memory, and then the entry point with its high byte first. */
    public byte[] binary() {
        byte[] binary = Arrays.copyOf(memory, memory.length + 2);
        binary[memory.length] = (byte) (entryPoint() >> 8);
        binary[memory.length + 1] = (byte) entryPoint();
        return binary;
    }
}
