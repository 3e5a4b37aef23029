package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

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

    /** Runs a step of a build, however long it takes. */
    public static void run(String... command) {
        try {
            Process script =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(script.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(script.onExit().join().exitValue()).as(output).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
