package pentomino.tests.ptml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.Commands;
import pentomino.tests.harness.GeneratedPage;

class PtmlReferenceTest {
    private static final String INTRODUCTION = """
            # PTML's commands

            This page is generated from the declarations in `ptml-lang`; [the manual](ptml.md) explains the language.
            `var` is the variable that gets the result. `array`, `copy`, `name` and `label` are plain names, and `element` is
            `array[index]`. Every other argument is a value. A group in `[ ]` may be left out.
            """;

    @Test
    void thePageEqualsTheDeclarations() throws IOException {
        StringBuilder page = new StringBuilder(INTRODUCTION);
        for (Command.Topic topic : Commands.TOPICS) {
            page.append("\n## " + topic.title() + "\n\n| command | effect |\n| --- | --- |\n");
            topic.commands()
                    .forEach(command -> page.append("| `" + command.usage() + "` | " + command.help() + " |\n"));
        }
        GeneratedPage.check("docs/ptml-commands.md", page.toString());
    }

    @Test
    void theOriginalsCommandsAndOneMoreAreEachDeclaredOnce() {
        assertThat(Commands.TOPICS.stream()
                        .flatMap(topic -> topic.commands().stream())
                        .map(Command::name))
                .doesNotHaveDuplicates()
                .contains("POLY.CALL")
                .hasSize(165 + 1);
    }
}
