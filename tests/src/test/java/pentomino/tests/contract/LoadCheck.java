package pentomino.tests.contract;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.io.Reporter;
import pentomino.support.errors.UsageError;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;

/** The property that every parser must have, for the seeded tests and the fuzzer alike. */
public final class LoadCheck {
    private LoadCheck() {}

    /** A file's bytes as the launcher would hand them to its language. */
    public static Source moduleOf(String language, String name, byte[] bytes) {
        SourceText text = SourceText.decode(bytes);
        return Source.newBuilder(language, text.text(), name)
                .mimeType("application/x-" + language + "+module")
                .option(SourceEncoding.optionName(language), text.encoding().name())
                .cached(false)
                .buildLiteral();
    }

    /** Loads and checks a module, and returns the number of its faults. Anything but positioned faults is an assertion error. */
    public static long faultsOf(Context context, Source module) {
        try {
            return context.eval(module).invokeMember("check").getArraySize();
        } catch (PolyglotException e) {
            boolean damagedFile =
                    e.getGuestObject() != null && e.getGuestObject().hasMember(UsageError.EXIT_STATUS_MEMBER);
            if (e.isInternalError()
                    || (e.getSourceLocation() == null && !damagedFile)
                    || Reporter.describe(e).exitStatus() > ExitStatus.WRONG_CALL) {
                throw new AssertionError("no positioned error for:\n" + module.getCharacters(), e);
            }
            return 1;
        }
    }
}
