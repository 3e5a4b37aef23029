package pentomino.support.check;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.Supplier;
import org.graalvm.options.OptionDescriptors;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceText;
import pentomino.support.words.Glossary;

/**
 * What tools know of a language without running it: its words, and the problems in a text. A checker needs no context and
 * makes no machine or node. Each language offers one through {@link java.util.ServiceLoader}.
 */
public abstract class Checker {
    private final String language;
    private final OptionDescriptors options;

    protected Checker(String language, OptionDescriptors options) {
        this.language = language;
        this.options = options;
    }

    /** The language's id. */
    public final String language() {
        return language;
    }

    /** The language's options. They are here so that a caller with no context can read them too. */
    public final OptionDescriptors options() {
        return options;
    }

    public abstract Glossary<?> words();

    /** The most characters that a source may have. */
    public int longestSource() {
        return SourceText.LONGEST_PROGRAM;
    }

    /** The other files whose lines are part of this program, and which are no programs by themselves. */
    public List<FileEntry> includedFiles(ProgramSource program) {
        return List.of();
    }

    /** Reports every fault. An error keeps the program from starting; a warning does not. */
    public abstract void findProblems(ProgramSource program, Problems problems);

    /** What a program that loads can be seen to need once it runs. */
    public Needs needs(ProgramSource program) {
        return Needs.NONE;
    }

    /** All the program's problems, in the order of their places. */
    public List<Diagnostic> check(ProgramSource program) {
        Problems problems = Problems.collecting();
        try {
            withinLimits(program.source(), () -> {
                findProblems(program, problems);
                return problems;
            });
        } catch (ProgramError beyondLimit) {
            problems.error(beyondLimit.problem());
        }
        return problems.sorted();
    }

    /** Does work on a source, or throws a {@link ProgramError} if that is too large for it. */
    public <T> T withinLimits(Source source, Supplier<T> work) {
        if (source.getLength() > longestSource()) {
            throw ProgramError.syntax(
                    source.createSection(0, 0),
                    "the program is too long: the limit is " + (longestSource() >> 20) + " MiB");
        }
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw ProgramError.syntax(source.createSection(0, 0), "out of memory: the program is too large to load");
        } catch (StackOverflowError e) {
            throw ProgramError.syntax(
                    source.createSection(0, 0), "the program is nested too deeply for the Java stack");
        }
    }
}
