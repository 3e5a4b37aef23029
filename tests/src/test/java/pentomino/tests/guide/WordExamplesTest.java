package pentomino.tests.guide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.launcher.help.Guides;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Every word has an example that loads without a warning, runs, gives the values that its comments state, and needs the word. */
class WordExamplesTest {
    private static final Pattern STATED = Pattern.compile("^(?:# |// |\")(\\w+) is (\\S+)$", Pattern.MULTILINE);

    /** Commands that a run without a window or a debugger cannot tell from no command. */
    private static final Set<String> WITHOUT_EFFECT = Set.of("NOP", "DBG.BRK", "DBG.PERF", "KEYSCAN");

    private static final String KEYS = "5 down SPACE\n6 type Ada\n20 up SPACE\n";

    private static final String TWO_SPRITES =
            "KipUSTgzRioaCgBQZW50b21pbm8gdGVzdAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAnAA0AFgAVVElMRVMAAAAAABYAFAAEAuDg4ODg4OD/BAIHBwcHHx8fH6YJ";

    private Sandbox sandbox;

    static Stream<Arguments> words() {
        return Guides.all().stream()
                .flatMap(guide -> guide.words().topics().stream()
                        .flatMap(topic -> topic.entries().stream())
                        .map(word -> Arguments.of(
                                guide.language(),
                                word.name(),
                                guide.words().example(word).orElse(""))));
    }

    /** The files that some examples' comments ask for. */
    @BeforeEach
    void writeFiles(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("part.ptm", "VAR lives,3\n")
                .write("add.js", "(a, b) => a + b")
                .write("STAR.tuga", "CIRCLE 9\nRET\n")
                .write("TILES.8xv", Base64.getDecoder().decode(TWO_SPRITES));
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("words")
    void theExampleWorks(String language, String word, String example) throws IOException {
        assertThat(example).containsIgnoringCase(word);
        String without = example.replaceAll("(?m)^ *" + Pattern.quote(word) + "( .*)?$", "");
        boolean mustMatter =
                Set.of("ptml", "tuga").contains(language) && !without.equals(example) && !WITHOUT_EFFECT.contains(word);
        // This run comes first, since the whole example may leave files.
        List<Object> otherwise = mustMatter ? outcome(run(language, without), language) : null;
        Result result = run(language, example);
        assertThat(result.status()).as(result.err()).isZero();
        if (!example.contains("ONERROR")) {
            assertThat(result.err()).isEmpty();
            assertThat(sandbox.pento("check", "--language", language, "example"))
                    .isEqualTo(new Result(0, "", ""));
        }
        Map<?, ?> variables = (Map<?, ?>) sandbox.json("state.json").get("variables");
        STATED.matcher(example).results().forEach(stated -> {
            Object value = variables.get(stated.group(1));
            assertThat(value == null && language.equals("tuga") ? "0" : String.valueOf(value))
                    .as(stated.group())
                    .isEqualTo(stated.group(2));
        });
        if (otherwise != null) {
            assertThat(outcome(result, language))
                    .as("what it does without %s", word)
                    .isNotEqualTo(otherwise);
        }
    }

    private Result run(String language, String program) {
        sandbox.write("example", program + "\n")
                .write("keys", KEYS + (language.equals("ptml") ? "25 press ENTER\n" : ""));
        return sandbox.pento(
                ("run example --headless --frames 100 --keys keys --dump-state state.json --screenshot screen.png --language "
                                + language + (program.contains("add.js") ? " --with add=add.js" : ""))
                        .split(" ", -1));
    }

    /** All but the count of commands, which any line changes, and the frames, which Tuga makes of that. */
    private List<Object> outcome(Result result, String language) throws IOException {
        Map<String, Object> state = sandbox.json("state.json");
        state.keySet().removeAll(List.of("cycles", "commands", "ans", language.equals("tuga") ? "frames" : ""));
        return List.of(result, state, Arrays.hashCode(Files.readAllBytes(sandbox.path("screen.png"))));
    }
}
