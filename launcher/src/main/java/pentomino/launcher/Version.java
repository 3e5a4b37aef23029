package pentomino.launcher;

import com.oracle.truffle.api.Truffle;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The version of Pentomino, and what it runs on. */
final class Version {
    private Version() {}

    static String describe() {
        try (InputStream in = Objects.requireNonNull(Version.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip() + ", runtime " + runtime() + ", Java "
                    + Runtime.version();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String runtime() {
        String name = Truffle.getRuntime().getName();
        return name + (name.equals("Interpreted") ? " (no compiler)" : " (Graal compiler on)");
    }
}
