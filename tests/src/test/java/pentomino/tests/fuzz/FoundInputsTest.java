package pentomino.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.tests.contract.LoadCheck;
import pentomino.tests.harness.Project;

/** Inputs on which the fuzzer once found a fault, or which lie on the edge of a parser. Each has its language's extension. */
class FoundInputsTest {
    static List<Path> inputs() {
        return Project.filesBelow(Project.RESOURCES.resolve("fuzz"));
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void itGivesAPositionedFault(Path file) throws IOException {
        String language = Source.findLanguage(file.toFile());
        try (Context context = Context.create(language)) {
            assertThat(LoadCheck.faultsOf(
                            context,
                            LoadCheck.moduleOf(language, file.getFileName().toString(), Files.readAllBytes(file))))
                    .isPositive();
        }
    }
}
