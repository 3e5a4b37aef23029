package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.support.editor.EditorSupport;
import pentomino.tests.contract.Mutator;
import pentomino.tests.harness.LspClient;
import pentomino.tests.harness.Project;

/** Asks everything at random places of damaged examples. No answer is an internal error, and every range lies in the text. */
class RandomQuestionsTest extends ServerFixture {
    private static final long SEED = Long.getLong("seed", 1);
    private static final int PROGRAMS = Integer.getInteger("programs", 40);
    private static final int PLACES = 5;
    private static final int LONGEST_EXAMPLE = 6_000;
    private static final int REFUSED = -32803;
    private static final List<String> FEATURES = List.of(
            "completion",
            "signatureHelp",
            "hover",
            "definition",
            "references",
            "documentHighlight",
            "prepareRename",
            "rename",
            "codeAction");

    static Stream<String> extensions() {
        return ServiceLoader.load(EditorSupport.class).stream()
                .flatMap(language -> language.get().extensions().stream())
                .filter(extension -> !examples(extension).isEmpty());
    }

    private static List<Path> examples(String extension) {
        return Project.filesBelow(Project.EXAMPLES).stream()
                .filter(file ->
                        file.toString().endsWith(extension) && file.toFile().length() < LONGEST_EXAMPLE)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("extensions")
    void noQuestionFails(String extension) throws Exception {
        restart(LspClient.RICH_EDITOR);
        List<Path> examples = examples(extension);
        Random random = new Random(SEED);
        int answers = 0;
        for (int round = 0; round < PROGRAMS; round++) {
            Path example = examples.get(random.nextInt(examples.size()));
            String name = example.toUri().toString();
            String text =
                    new String(Mutator.mutate(List.of(Files.readString(example)), random), StandardCharsets.UTF_8);
            try {
                client.open(name, text);
                assertInText(name, client.problems(name));
                assertInText(name, client.request("textDocument/documentSymbol", client.about(name)));
                assertInText(name, client.request("textDocument/documentColor", client.about(name)));
                for (int place = 0; place < PLACES; place++) {
                    answers += askAll(name, random.nextInt(text.length() + 1), random);
                }
                client.close(name);
                assertThat(editor.takeLog()).isEmpty();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "seed " + SEED + ", round " + round + ":\n" + text + "\n" + editor.takeLog(), e);
            }
        }
        assertThat(answers).as("answers with something in them").isGreaterThan(PROGRAMS / 2);
    }

    private int askAll(String name, int offset, Random random) {
        Map<String, Object> params = client.about(name);
        Map<String, Integer> position = random.nextInt(20) == 0
                ? Map.of("line", random.nextInt(400), "character", random.nextInt(400))
                : LspClient.position(client.text(name), offset);
        params.put("position", position);
        params.put("range", Map.of("start", position, "end", position));
        params.put("newName", List.of("Q", "fresh", "", "1", "a b", "\n", "😀").get(random.nextInt(7)));
        int answers = 0;
        for (String feature : FEATURES) {
            JsonObject response = client.response("textDocument/" + feature, params);
            if (response.has("error")) {
                assertThat(response.getAsJsonObject("error").get("code").getAsInt())
                        .as("%s at %s", feature, position)
                        .isEqualTo(REFUSED);
            } else if (response.get("result").toString().length() > "null".length()) {
                answers++;
                assertInText(name, response.get("result"));
            }
        }
        return answers;
    }

    /** Of a long list only the ends are looked at, since completions share one range. */
    private void assertInText(String name, JsonElement answer) {
        if (answer.isJsonArray()) {
            List<JsonElement> items = answer.getAsJsonArray().asList();
            IntStream.range(0, items.size())
                    .filter(i -> i < 5 || i >= items.size() - 5)
                    .forEach(i -> assertInText(name, items.get(i)));
        } else if (answer instanceof JsonObject part && part.has("start")) {
            assertThat(editor.offset(name, part, "start")).isLessThanOrEqualTo(editor.offset(name, part, "end"));
        } else if (answer instanceof JsonObject part
                && !part.has("documentChanges")
                && !part.has("changes")
                && (!part.has("uri") || part.get("uri").getAsString().equals(name))) {
            if (part.has("selectionRange")) {
                assertThat(editor.offset(name, part.get("selectionRange"), "start"))
                        .isGreaterThanOrEqualTo(editor.offset(name, part.get("range"), "start"));
                assertThat(editor.offset(name, part.get("selectionRange"), "end"))
                        .isLessThanOrEqualTo(editor.offset(name, part.get("range"), "end"));
            }
            part.asMap().values().forEach(value -> assertInText(name, value));
        }
    }
}
