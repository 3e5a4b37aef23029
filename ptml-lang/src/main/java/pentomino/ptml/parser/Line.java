package pentomino.ptml.parser;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;

/** A line that is neither empty nor a comment. */
public sealed interface Line {
    /** The line without its outer blanks. */
    SourceSection section();

    record Label(String name, SourceSection section) implements Line {}

    record Include(String path, SourceSection section) implements Line {}

    /** The name is in upper case, and need not be that of any command. */
    record Statement(String name, List<Argument> arguments, SourceSection section) implements Line {}
}
