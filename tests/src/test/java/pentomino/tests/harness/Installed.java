package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** Other programs that a test needs. */
public final class Installed {
    private Installed() {}

    /** Skips the test if a program is missing, except in CI, where that fails it. */
    public static void require(String... programs) {
        for (String program : programs) {
            boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                    .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
            assertThat(installed || System.getenv("CI") == null)
                    .as("CI has %s", program)
                    .isTrue();
            Assumptions.assumeTrue(installed, program + " is not installed");
        }
    }
}
