package pentomino.web.engine;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.text.KeyScriptFormat;

/** What to say of a run that failed, in the launcher's words and with its exit status. */
record Failure(String text, int exitStatus) {
    private static final int PROGRAM_ERROR = 1;
    private static final int INTERNAL_ERROR = 70;

    /** TeaVM hands on the browser's own errors as plain exceptions with these messages. */
    private static final String FULL_STACK = "\\(JavaScript\\) .*(call stack|too much recursion)";

    private static final String FULL_MEMORY =
            "\\(JavaScript\\) .*(allocation|array length|string length|out of memory|BigInt.*(big|large))";

    static Failure of(Throwable fault) {
        String message = String.valueOf(fault.getMessage());
        return switch (fault) {
            case ProgramError e ->
                e.section()
                        .map(at -> Diagnostic.of(Diagnostic.ERROR, at, message + callers(e)))
                        .map(diagnostic -> new Failure(diagnostic.toString(), PROGRAM_ERROR))
                        .orElseGet(() -> plain(message, PROGRAM_ERROR));
            case UsageError _ -> plain(message, UsageError.EXIT_STATUS);
            case KeyScriptFormat.Malformed _ -> new Failure(message, UsageError.EXIT_STATUS);
            default -> ofBrowser(message, fault);
        };
    }

    private static Failure ofBrowser(String message, Throwable fault) {
        if (Pattern.compile(FULL_STACK).matcher(message).find()) {
            return plain("the program is nested too deeply for the browser's stack", PROGRAM_ERROR);
        }
        return Pattern.compile(FULL_MEMORY).matcher(message).find()
                ? plain("out of memory", PROGRAM_ERROR)
                : new Failure(
                        "pento: internal error: this is a fault in Pentomino, not in the program: " + fault,
                        INTERNAL_ERROR);
    }

    private static Failure plain(String message, int exitStatus) {
        return new Failure("pento: error: " + message, exitStatus);
    }

    private static String callers(ProgramError error) {
        List<Diagnostic.Caller> calls = new ArrayList<>();
        for (TruffleStackTraceElement frame : TruffleStackTrace.getStackTrace(error)) {
            RootNode root = frame.getTarget().getRootNode();
            Node location = frame.getLocation();
            SourceSection at = location == null ? null : location.getEncapsulatingSourceSection();
            if (at != null && !root.isInternal()) {
                calls.add(new Diagnostic.Caller(root.getName(), at.getSource().getName(), at.getStartLine()));
            }
        }
        return Diagnostic.notesOn(calls);
    }
}
