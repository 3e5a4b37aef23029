package pentomino.launcher.io;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.SourceSection;
import org.graalvm.polyglot.Value;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.text.KeyScriptFormat;

/** Tells the user what went wrong. Only a fault of our own shows a Java stack trace. */
public final class Reporter {
    /** What to say, and the exit status to go with it. */
    public record Report(String text, int exitStatus) {}

    private Reporter() {}

    /** Prints the fault and returns the exit status. */
    public static int report(Shell shell, Throwable fault) {
        Report report = describe(fault);
        shell.printError(report.text());
        return report.exitStatus();
    }

    /** Takes every step, reports those that fail as wrong calls, and returns the exit status. */
    public static int runAll(Shell shell, List<Runnable> steps) {
        int status = ExitStatus.SUCCESS;
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (UsageError e) {
                status = report(shell, e);
            }
        }
        return status;
    }

    public static Report describe(Throwable fault) {
        return switch (fault) {
            case PolyglotException guest -> describeGuest(guest);
            case UsageError e -> plain(e.getMessage(), ExitStatus.WRONG_CALL);
            case KeyScriptFormat.Malformed e ->
                new Report(Objects.requireNonNull(e.getMessage()), ExitStatus.WRONG_CALL);
            case ProgramError e ->
                e.section()
                        .map(at -> new Report(
                                Diagnostic.of(Diagnostic.ERROR, at, e.message()).toString(), ExitStatus.PROGRAM_ERROR))
                        .orElseGet(() -> plain(e.message(), ExitStatus.PROGRAM_ERROR));
            case OutOfMemoryError _ -> plain("out of memory", ExitStatus.PROGRAM_ERROR);
            default -> internal(fault);
        };
    }

    private static Report describeGuest(PolyglotException e) {
        if (e.isHostException() && e.asHostException() instanceof UsageError wrongCall) {
            return describe(wrongCall);
        }
        if (e.isInternalError() && !e.isResourceExhausted()) {
            return internal(e);
        }
        if (e.isResourceExhausted()) {
            return plain("out of memory or stack", ExitStatus.PROGRAM_ERROR);
        }
        return diagnosticOf(e)
                .map(diagnostic -> new Report(diagnostic.toString(), ExitStatus.PROGRAM_ERROR))
                .orElseGet(
                        () -> plain(e.getMessage(), isWrongCall(e) ? ExitStatus.WRONG_CALL : ExitStatus.PROGRAM_ERROR));
    }

    /** A guest's error with its place, if it is a fault of a program and has one. */
    public static Optional<Diagnostic> diagnosticOf(PolyglotException e) {
        if (e.isInternalError() || e.isResourceExhausted()) {
            return Optional.empty();
        }
        List<PolyglotException.StackFrame> frames = new ArrayList<>();
        for (PolyglotException.StackFrame frame : e.getPolyglotStackTrace()) {
            if (frame.isGuestFrame() && isShowable(frame.getSourceLocation())) {
                frames.add(frame);
            }
        }
        SourceSection at = isShowable(e.getSourceLocation()) || frames.isEmpty()
                ? e.getSourceLocation()
                : frames.getFirst().getSourceLocation();
        if (!isShowable(at)) {
            return Optional.empty();
        }
        Source source = at.getSource();
        String line = at.getStartLine() <= source.getLineCount()
                ? source.getCharacters(at.getStartLine()).toString()
                : "";
        int offset = at.getStartColumn() - 1;
        return Optional.of(new Diagnostic(
                Diagnostic.ERROR,
                source.getName(),
                at.getStartLine(),
                line,
                offset,
                offset + at.getCharLength(),
                message(e, source) + callers(frames),
                List.of()));
    }

    private static boolean isShowable(@Nullable SourceSection section) {
        return section != null
                && section.isAvailable()
                && section.getSource().hasCharacters()
                && !section.getSource().isInternal();
    }

    private static boolean isWrongCall(PolyglotException e) {
        Value guest = e.getGuestObject();
        return guest != null && guest.getMetaObject() == null && guest.hasMember(UsageError.EXIT_STATUS_MEMBER);
    }

    /** GraalJS puts a position and an excerpt of its own in a syntax error. */
    private static String message(PolyglotException e, Source source) {
        String message = Objects.requireNonNullElse(e.getMessage(), "an exception");
        return e.isSyntaxError() && source.getLanguage().equals("js")
                ? message.lines().findFirst().orElse("").replaceFirst(": .*?:\\d+:\\d+ ", ": ")
                : message;
    }

    private static String callers(List<PolyglotException.StackFrame> frames) {
        return Diagnostic.notesOn(frames.stream()
                .map(frame -> new Diagnostic.Caller(
                        frame.getRootName(),
                        frame.getSourceLocation().getSource().getName(),
                        frame.getSourceLocation().getStartLine()))
                .toList());
    }

    private static Report plain(@Nullable String message, int exitStatus) {
        return new Report(
                ("pento: error: " + message).lines().map(Diagnostic::printable).collect(Collectors.joining("\n")),
                exitStatus);
    }

    private static Report internal(Throwable fault) {
        StringWriter trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return new Report(
                "pento: internal error: this is a fault in Pentomino, not in your program. Please report it with this trace:\n"
                        + trace,
                ExitStatus.INTERNAL_ERROR);
    }
}
