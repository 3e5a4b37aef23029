package pentomino.support.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;

/**
 * What the launcher lends to a language's commands. A command may throw {@link pentomino.support.errors.ProgramError},
 * {@link pentomino.support.errors.UsageError} or a {@code PolyglotException}; the launcher reports it as for a run.
 */
public interface CommandHost {
    /** Does what {@code pento run} does with these arguments, and returns its exit status. */
    int run(List<String> arguments);

    /** A path as the user typed it, from the working folder. */
    Path resolve(String path);

    /** Reads a file, or standard input for {@code -}; a failure is a wrong call. */
    byte[] read(String path);

    /** Fails as a wrong call unless the output can be written and is none of the inputs. Call it before long work. */
    void checkOutput(String path, List<String> inputs);

    /** Writes a file, which appears whole or not at all, or standard output for {@code -}. */
    void write(String path, Content content);

    /** Standard error, in UTF-8. */
    PrintWriter err();

    /** Whether standard error is a terminal, so that a progress bar makes sense. */
    boolean isTerminal();

    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
