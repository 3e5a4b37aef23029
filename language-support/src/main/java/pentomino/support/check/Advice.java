package pentomino.support.check;

import com.oracle.truffle.api.source.SourceSection;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;

/** Gives the error that ends a run what the check has to say about its line. Only a program that fails pays for that. */
public final class Advice {
    /** Checking a longer program again would hold its error back. */
    private static final int LONGEST_SOURCE = 1 << 20;

    private Advice() {}

    public static void addTo(ProgramError error, Checker checker, ProgramSource program) {
        SourceSection place = error.section().orElse(null);
        if (place == null
                || !place.getSource().getLanguage().equals(checker.language())
                || program.source().getLength() > LONGEST_SOURCE) {
            return;
        }
        Diagnostic failure = Diagnostic.of(Diagnostic.ERROR, place, error.message());
        for (Diagnostic found : checker.check(program)) {
            if (found.line() == failure.line() && found.file().equals(failure.file())) {
                addNew(error, found, failure.summary());
            }
        }
    }

    private static void addNew(ProgramError error, Diagnostic found, String summary) {
        boolean isSame = summary.startsWith(found.summary()) || found.summary().startsWith(summary);
        boolean suggestsToo = found.summary().contains("?") && summary.contains("?");
        if (!isSame && !suggestsToo && !error.message().contains(found.summary())) {
            error.addAdvice("\nnote: " + found.summary());
        }
        for (String line : found.message().split("\n", -1)) {
            if ((line.startsWith("note: ") || line.startsWith("help: "))
                    && !error.message().contains(line)) {
                error.addAdvice("\n" + line);
            }
        }
    }
}
