package pentomino.launcher.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import pentomino.support.errors.UsageError;
import pentomino.support.text.SourceText;

/**
 * The streams and the working folder of one command, so that tests can run commands in their own process.
 *
 * @param ownsProcess whether the command may handle signals and, as a last resort, end the process
 */
public record Shell(InputStream in, OutputStream out, OutputStream err, Path workingFolder, boolean ownsProcess) {
    public static final String STANDARD_STREAM = "-";

    public Path resolve(String path) {
        try {
            return workingFolder.resolve(path);
        } catch (InvalidPathException e) {
            throw new UsageError(path + " is not a valid path here");
        }
    }

    /** Reads a file, or standard input for {@code -}. */
    public byte[] read(String path) {
        try {
            if (path.equals(STANDARD_STREAM)) {
                return SourceText.readBounded(in);
            }
            try (InputStream file = Files.newInputStream(resolve(path))) {
                return SourceText.readBounded(file);
            }
        } catch (IOException e) {
            throw UsageError.cannot("read " + path, e);
        }
    }

    public PrintWriter errWriter() {
        return new PrintWriter(err, true, StandardCharsets.UTF_8);
    }

    public void print(String line) {
        new PrintWriter(out, true, StandardCharsets.UTF_8).println(line);
    }

    public void printError(String line) {
        errWriter().println(line);
    }

    public Shell withOut(OutputStream other) {
        return new Shell(in, other, err, workingFolder, ownsProcess);
    }

    /** Whether a person is at the other end of standard input and output. */
    @SuppressWarnings("SystemConsoleNull") // JDK 25 gives null again where there is no terminal
    public boolean isTerminal() {
        return ownsProcess && System.console() != null;
    }
}
