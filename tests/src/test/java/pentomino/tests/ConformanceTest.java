package pentomino.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Cases;
import pentomino.tests.harness.Project;

/** Runs the black-box cases of {@code resources/conformance} through the launcher, in this process. */
class ConformanceTest {
    @TestFactory
    Stream<DynamicTest> cases(@TempDir Path scratch) {
        return Cases.below(Project.RESOURCES.resolve("conformance"))
                .map(found -> DynamicTest.dynamicTest(found.name(), () -> {
                    try {
                        found.check(Files.createTempDirectory(scratch, "case"), "");
                    } catch (AssertionError e) {
                        throw new AssertionError(found.name() + ": " + e.getMessage(), e);
                    }
                }));
    }
}
