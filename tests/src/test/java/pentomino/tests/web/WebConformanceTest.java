package pentomino.tests.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import pentomino.support.files.FileTypes;
import pentomino.tests.harness.Case;
import pentomino.tests.harness.Cases;
import pentomino.tests.harness.Project;

/** Runs the conformance cases in the compiled engine. */
class WebConformanceTest {
    /** Why a case is left out, by the start of its name. */
    private static final Map<String, String> LEFT_OUT = Map.of(
            "polyglot/", "a page runs one program, with no JavaScript and no --with",
            "tetriscript/edges/keys-do-not-outlast-their-frames", "it runs two programs",
            "cgl/limits/number-too-large", "TeaVM's BigInteger takes minutes to reach the limit");

    private static final CompiledEngine ENGINE = new CompiledEngine();

    @BeforeAll
    static void build() {
        WebBuild.ensureCurrent();
    }

    @AfterAll
    static void stopEngine() {
        ENGINE.close();
    }

    @TestFactory
    Stream<DynamicTest> cases(@TempDir Path scratch) {
        return Cases.below(Project.RESOURCES.resolve("conformance"))
                .map(found -> DynamicTest.dynamicTest(found.name(), () -> {
                    reasonToLeaveOut(found).ifPresent(Assumptions::abort);
                    try {
                        found.check(Files.createTempDirectory(scratch, "case"), "", ENGINE);
                    } catch (AssertionError | IOException e) {
                        throw new AssertionError(found.name() + ": " + e.getMessage(), e);
                    }
                }));
    }

    private static Optional<String> reasonToLeaveOut(Case found) {
        if (found.fields().containsKey("command")) {
            return Optional.of("it tests another command than run, and a page only runs");
        }
        if (found.fields().get("files") instanceof Map<?, ?> files
                && files.keySet().stream().anyMatch(name -> FileTypes.isJavaScript((String) name))) {
            return Optional.of("a page runs no JavaScript program");
        }
        return LEFT_OUT.entrySet().stream()
                .filter(entry -> found.name().startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
