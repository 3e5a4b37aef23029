package pentomino.tests.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.HostEntry;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Editor;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Hover;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.errors.Diagnostic;
import pentomino.support.files.FileEntry;
import pentomino.support.text.Json;
import pentomino.tests.harness.Build;
import pentomino.tests.harness.Installed;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The site that {@code ./build site} makes. */
class SiteTest {
    private static final Path SCRIPTS = WebBuild.SCRIPTS.resolve("playground");
    private static final int CUTS_PER_EXAMPLE = 4;
    private static final int MOST_CHARACTERS = 1500;

    @BeforeAll
    static void build() {
        Installed.require("node", "npm", "chromium");
        Build.run(Project.ROOT.resolve("build").toString(), "site");
        WebBuild.installDriver();
    }

    @Test
    void worksInABrowser(@TempDir Path folder) throws Exception {
        node(folder, "--test-reporter=spec", SCRIPTS.resolve("site.test.js").toString());
    }

    /** The browser's class library differs in small ways, so the examples are cut at random places, as if half typed. */
    @Test
    void answersAnEditorAsTheDesktopDoes(@TempDir Path folder) throws Exception {
        Random random = new Random(1);
        List<Map<String, Object>> questions = new ArrayList<>();
        List<List<String>> expected = new ArrayList<>();
        for (EditorSupport language : ServiceLoader.load(EditorSupport.class)) {
            for (Path example : examplesOf(language)) {
                String whole = Files.readString(example);
                String name = example.getFileName().toString();
                for (int cut = 0; cut < CUTS_PER_EXAMPLE; cut++) {
                    String text = whole.substring(0, random.nextInt(Math.min(whole.length(), MOST_CHARACTERS)));
                    String id = language.checker().language();
                    Editor editor = editorOf(language, Files.createTempDirectory(folder, id), name, text);
                    for (String kind : List.of("problems", "completions", "hover", "signature")) {
                        questions.add(Map.of(
                                "kind", kind, "language", id, "path", name, "text", text, "offset", text.length()));
                        expected.add(onDesktop(kind, editor, text.length()));
                    }
                }
            }
        }
        Path asked = Files.writeString(folder.resolve("questions.json"), Json.of(questions));
        String script = Project.ROOT.resolve("target/playground/analysis.js").toString();
        List<Object> replies =
                JSON.std.listFrom(node(folder, SCRIPTS.resolve("answer.js").toString(), script, asked.toString()));

        assertThat(expected).filteredOn(texts -> !texts.isEmpty()).hasSizeGreaterThan(100);
        for (int i = 0; i < questions.size(); i++) {
            assertThat(textsIn(replies.get(i))).as("%s", questions.get(i)).isEqualTo(expected.get(i));
        }
    }

    private static List<Path> examplesOf(EditorSupport language) {
        return Project.filesBelow(Project.EXAMPLES).stream()
                .filter(file -> language.extensions().stream().anyMatch(file.toString()::endsWith))
                .toList();
    }

    private static Editor editorOf(EditorSupport language, Path folder, String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        FileEntry entry = new HostEntry(folder, "");
        return Editor.of(
                language,
                new ProgramSource(
                        entry.resolve(name).read(language.checker().language()),
                        entry,
                        entry,
                        ProgramSource.OptionLookup.DEFAULTS));
    }

    private static List<String> onDesktop(String kind, Editor editor, int offset) {
        Stream<String> texts = switch (kind) {
            case "problems" -> editor.problems().stream().distinct().map(Diagnostic::summary);
            case "completions" -> editor.completions(offset).items().stream().map(Completion::label);
            case "hover" -> editor.hover(offset).stream().map(Hover::help);
            default -> editor.signature(offset).stream().map(SignatureHelp::help);
        };
        return texts.toList();
    }

    /** The same texts from a reply, or its refusal. */
    private static List<String> textsIn(@Nullable Object reply) {
        return switch (reply) {
            case null -> List.of();
            case List<?> items ->
                items.stream().flatMap(item -> textsIn(item).stream()).toList();
            case Map<?, ?> members ->
                Stream.of("answer", "refusal", "items", "summary", "label", "help")
                        .filter(members::containsKey)
                        .findFirst()
                        .map(name -> textsIn(members.get(name)))
                        .orElseThrow();
            default -> List.of(Objects.toString(reply));
        };
    }

    private static String node(Path folder, String... arguments) throws Exception {
        Sandbox sandbox = new Sandbox(folder);
        Result result = sandbox.finish(sandbox.process(
                Stream.concat(Stream.of("node"), Stream.of(arguments)).toArray(String[]::new)));
        assertThat(result.status()).as(result.out() + result.err()).isZero();
        return result.out();
    }
}
