package pentomino.tuga.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.HashSet;
import java.util.Set;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.runtime.LanguageContext;

/** What becomes of a command's error: it ends the program, or after {@code ONERROR 1} it is a warning. */
public final class ErrorHandler {
    private final LanguageContext context;
    private final Set<SourceSection> reported = new HashSet<>();
    private long count;
    private boolean continuesOnError;

    ErrorHandler(LanguageContext context) {
        this.context = context;
    }

    public void setContinuesOnError(boolean continuesOnError) {
        this.continuesOnError = continuesOnError;
    }

    /** Returns only if the program may go on. */
    @TruffleBoundary
    public void handle(ProgramError unlocated, Node command) {
        count++;
        if (!continuesOnError) {
            throw unlocated.orAt(command);
        }
        SourceSection line = command.getEncapsulatingSourceSection();
        if (reported.add(line)) {
            context.report(Diagnostic.warning(unlocated.section().orElse(line), unlocated.message())
                    .toString());
        }
    }

    long count() {
        return count;
    }

    void clear() {
        count = 0;
        reported.clear();
    }
}
