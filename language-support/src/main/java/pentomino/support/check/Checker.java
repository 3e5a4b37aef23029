package pentomino.support.check;

import java.util.List;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.ProgramError;
import pentomino.support.words.Glossary;

/**
 * What tools know of a language without running it: its words, and the problems in a text. A checker needs no context and
 * makes no machine or node. Each language offers one through {@link java.util.ServiceLoader}.
 */
public interface Checker {
    /** The language's id. */
    String language();

    Glossary<?> words();

    /** The faults that do not keep a program from starting. One that does is thrown, as a {@link ProgramError}. */
    List<Diagnostic> warnings(ProgramSource program);

    /** The program's warnings, or else the error that keeps it from starting. */
    default List<Diagnostic> check(ProgramSource program) {
        try {
            return warnings(program);
        } catch (ProgramError e) {
            return List.of(Diagnostic.of(Diagnostic.ERROR, e.section().orElseThrow(() -> e), e.message()));
        }
    }
}
