package pentomino.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.launcher.cli.Flag;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;
import pentomino.tests.web.WebBuild;

/**
 * The manual's examples work. A fenced block tagged with a language must load without a fault. If its first line is a comment
 * that is a file name, the {@code console} blocks of its page can use that file; their commands run, and must print what they show.
 * A tutorial also has the files of its steps.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w+)\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern FILE_NAME = Pattern.compile("\\A(?://|#|;|\") *([\\w-]+\\.\\w+)\n");
    private static final Pattern COMMAND =
            Pattern.compile("^\\$ (?:\\./)?pento (.*)\n((?:(?!\\$ ).*\n)*)", Pattern.MULTILINE);
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Set<String> LANGUAGES = Set.of("cgl", "tetriscript", "tetromino", "tuga", "ptml", "js");

    static List<Path> pages() {
        return Stream.concat(
                        Stream.of(Project.ROOT.resolve("README.md")),
                        Project.filesBelow(Project.ROOT.resolve("docs")).stream())
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void examplesLoadAndCommandsPrintWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
        Sandbox sandbox = new Sandbox(folder);
        Project.copyFolder(Project.EXAMPLES, sandbox.path("examples"));
        Path steps = Project.EXAMPLES
                .resolve("tutorials")
                .resolve(page.getFileName().toString().replace(".md", ""));
        if (page.startsWith(Project.ROOT.resolve("docs/tutorials")) && Files.isDirectory(steps)) {
            Project.copyFolder(steps, folder);
        }
        for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
            String text = block.group(2);
            if (LANGUAGES.contains(block.group(1))) {
                String name = FILE_NAME
                        .matcher(text)
                        .results()
                        .map(found -> found.group(1))
                        .findFirst()
                        .orElse("example");
                assertThat(sandbox.write(name, text).pento("check", "--language", block.group(1), name))
                        .as(text)
                        .isEqualTo(new Result(0, "", ""));
            } else if (block.group(1).equals("console")) {
                COMMAND.matcher(text).results().forEach(command -> {
                    if (command.group(1).startsWith("export ")) {
                        WebBuild.ensureCurrent();
                    }
                    Result result = sandbox.pento(command.group(1).split(" +", -1));
                    assertThat(result.out() + result.err()).as(command.group(1)).matches(shown(command.group(2)));
                });
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(Files.readAllLines(target).stream()
                                .filter(line -> line.startsWith("#"))
                                .map(DocsTest::anchorOf))
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void theConsolePageNamesEveryOption() {
        assertThat(Project.ROOT.resolve("docs/console.md"))
                .content()
                .contains(Arrays.stream(Flag.values())
                        .map(flag -> "`" + flag.word())
                        .toList());
    }

    /** Three dots stand for any text, such as times. */
    private static Pattern shown(String output) {
        return Pattern.compile(
                Arrays.stream(output.split("\\.\\.\\.\n?", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")),
                Pattern.DOTALL);
    }

    private static String anchorOf(String heading) {
        return heading.replaceAll("[^\\w -]", "")
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-');
    }
}
