package pentomino.support.check;

import java.util.List;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Problems;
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

    /** Reports every fault. An error keeps the program from starting; a warning does not. */
    default void findProblems(ProgramSource program, Problems problems) {
        warnings(program).forEach(problems::add);
    }

    /** What a program that loads can be seen to need once it runs. */
    default Needs needs(ProgramSource program) {
        return Needs.NONE;
    }

    /** For a language whose parser stops at its first error, which is thrown. */
    default List<Diagnostic> warnings(ProgramSource program) {
        return List.of();
    }

    /** All the program's problems, in the order of their places. */
    default List<Diagnostic> check(ProgramSource program) {
        Problems problems = Problems.collecting();
        try {
            findProblems(program, problems);
        } catch (ProgramError beyondLimit) {
            problems.error(beyondLimit.problem());
        }
        return problems.sorted();
    }
}
