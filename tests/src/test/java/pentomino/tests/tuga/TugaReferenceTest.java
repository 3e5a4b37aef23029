package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pentomino.tests.harness.GeneratedPage;
import pentomino.tuga.nodes.Builtin;
import pentomino.tuga.nodes.Catalogue;
import pentomino.tuga.nodes.Command;

class TugaReferenceTest {
    private static final String INTRODUCTION = """
            # Tuga's commands and functions

            This page is generated from the declarations in `tuga-lang`; [the manual](tuga.md) explains the language.
            A value in `[ ]` may be left out, and is then 0 unless stated. `{` starts a list.
            """;

    @Test
    void thePageEqualsTheDeclarations() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        for (Catalogue.Topic topic : Catalogue.TOPICS) {
            page.append("\n## " + topic.title() + "\n\n| command | also written | effect |\n| --- | --- | --- |\n");
            for (Command command : topic.commands()) {
                Stream<String> forms = command.forms().stream().map(form -> (command.name() + " " + form).strip());
                Stream<String> others =
                        Stream.concat(command.word().names().stream().skip(1), command.word().shorthands().stream());
                page.append(row(code(forms, "<br>"), code(others, " "), command.help()));
            }
        }
        page.append("\n## Functions\n\n| function | also written | value |\n| --- | --- | --- |\n");
        for (Builtin function : Catalogue.FUNCTIONS) {
            page.append(row(
                    code(Stream.of(function.form()), ""),
                    code(function.word().spellings().stream().skip(1), " "),
                    function.help()));
        }
        GeneratedPage.check("docs/tuga-commands.md", page.toString());
    }

    @Test
    void noSpellingIsDeclaredTwice() {
        List<Command> commands = Catalogue.TOPICS.stream()
                .flatMap(topic -> topic.commands().stream())
                .toList();
        assertThat(commands.stream().flatMap(command -> command.word().names().stream()))
                .doesNotHaveDuplicates();
        assertThat(commands.stream()
                        .flatMap(command -> command.word().shorthands().stream())
                        .filter(sign -> !sign.equals("=")))
                .doesNotHaveDuplicates();
    }

    private static String code(Stream<String> words, String separator) {
        return words.map(word -> "`" + word + "`").collect(Collectors.joining(separator));
    }

    private static String row(String... cells) {
        return Arrays.stream(cells)
                .map(cell -> cell.replace("|", "\\|"))
                .collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
