package pentomino.ptml.runtime;

import java.util.List;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.runtime.memory.Symbols;

/** What a machine needs of the compiler when its program grows: by typed lines, or by a variable named from outside. */
public interface IncrementalCompiler {
    Listing assemble(List<Line> lines);

    /** Builds commands from the start address on, and adds their names to the symbols. */
    PtmlCode build(Listing listing, Symbols symbols, int start);

    List<String> commandNames();

    /** Must be called before the machine's memory moves, which compiled code takes for a constant. */
    void forgetLayout(PtmlMachine machine);
}
