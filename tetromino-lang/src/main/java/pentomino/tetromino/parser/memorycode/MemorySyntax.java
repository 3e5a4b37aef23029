package pentomino.tetromino.parser.memorycode;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/** One file of memory code as it is written. A pair with a fault is left out. */
public record MemorySyntax(Source source, List<Use> uses) {
    /** A program or a function, applied to the bytes from an address up. */
    public record Use(String name, int address, SourceSection at) {
        public SourceSection nameAt() {
            return at.getSource().createSection(at.getCharIndex(), name.length());
        }
    }
}
