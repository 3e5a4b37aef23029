package pentomino.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Has the {@code pento} script build before a test uses it, so that no test sees that in its output. */
public final class Build {
    private static boolean current;

    private Build() {}

    public static synchronized void ensureCurrent() {
        if (!current) {
            run(Project.SCRIPT.toString(), "--version");
            current = true;
        }
    }

    /** Runs a step of a build, however long it takes. Benchmarks call this too, and have no assertions. */
    public static void run(String... command) {
        try {
            Process script =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (script.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
