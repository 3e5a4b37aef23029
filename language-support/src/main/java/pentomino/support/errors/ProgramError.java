package pentomino.support.errors;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A fault of a guest program. The first line of the message says what is wrong; further lines are notes, which are shown
 * below the source line.
 */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial") // Truffle exceptions are never serialised
public final class ProgramError extends AbstractTruffleException {
    private final @Nullable SourceSection section;
    private final ExceptionType type;
    private List<Fix> fixes = List.of();
    private String advice = "";

    private ProgramError(String message, @Nullable Node node, @Nullable SourceSection section, ExceptionType type) {
        super(message, node);
        this.section = section;
        this.type = type;
    }

    /** A fault found before anything runs. */
    @TruffleBoundary
    public static ProgramError syntax(SourceSection section, String message) {
        return new ProgramError(message, null, section, ExceptionType.PARSE_ERROR);
    }

    static ProgramError syntax(Problem problem) {
        ProgramError error = syntax(problem.section(), problem.message());
        error.fixes = problem.fixes();
        return error;
    }

    /** A run-time fault, at the node or the nearest one above it that has a position. */
    @TruffleBoundary
    public static ProgramError at(Node node, String message) {
        return new ProgramError(message, node, node.getEncapsulatingSourceSection(), ExceptionType.RUNTIME_ERROR);
    }

    @TruffleBoundary
    public static ProgramError at(SourceSection section, String message) {
        return new ProgramError(message, null, section, ExceptionType.RUNTIME_ERROR);
    }

    /** A run-time fault from code that knows no node. The statement that runs that code adds it, with {@link #orAt}. */
    @TruffleBoundary
    public static ProgramError unlocated(String message) {
        return new ProgramError(message, null, null, ExceptionType.RUNTIME_ERROR);
    }

    /** JavaScript cannot catch a parse error, but a script that loads a bad file should be able to. */
    public static AbstractTruffleException catchable(AbstractTruffleException e) {
        return e instanceof ProgramError error && error.section != null && error.type == ExceptionType.PARSE_ERROR
                ? at(error.section, error.message())
                : e;
    }

    /** Whether a guest exception of any language is a fault, and not an interrupt or an exit passing through. */
    @TruffleBoundary
    public static boolean isFault(AbstractTruffleException e) {
        try {
            ExceptionType type = InteropLibrary.getUncached().getExceptionType(e);
            return type == ExceptionType.RUNTIME_ERROR || type == ExceptionType.PARSE_ERROR;
        } catch (UnsupportedMessageException unreachable) {
            throw CompilerDirectives.shouldNotReachHere(unreachable);
        }
    }

    /** This error if it has a position, and otherwise the same at the node. */
    @TruffleBoundary
    public ProgramError orAt(Node node) {
        return section != null ? this : at(node, message());
    }

    /** Adds lines to the message. The error stays the same object, which keeps the stack trace that it has gathered. */
    public void addAdvice(String lines) {
        advice += lines;
    }

    @Override
    @TruffleBoundary
    public String getMessage() {
        return super.getMessage() + advice;
    }

    public String message() {
        return getMessage();
    }

    /** This error as a problem to report. One that has no position is thrown. */
    public Problem problem() {
        return new Problem(section().orElseThrow(() -> this), message(), fixes);
    }

    public Optional<SourceSection> section() {
        return Optional.ofNullable(section);
    }

    @ExportMessage
    ExceptionType getExceptionType() {
        return type;
    }

    @ExportMessage
    boolean hasSourceLocation() {
        return section != null;
    }

    @ExportMessage(name = "getSourceLocation")
    SourceSection sourceLocation() throws UnsupportedMessageException {
        if (section == null) {
            throw UnsupportedMessageException.create();
        }
        return section;
    }
}
