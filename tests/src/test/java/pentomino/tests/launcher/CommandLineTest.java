package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.commands.Commands;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

class CommandLineTest {
    private Sandbox sandbox;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        sandbox = new Sandbox(folder).write("dot.cg", Games.DOT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu dot.cg                                | unknown command rnu; did you mean run?
            run dot.cg --frmes 3                      | unknown option --frmes; did you mean --frames?
            run dot.cg --frames                       | --frames needs a value
            run dot.cg --frames --headless            | --frames needs a value
            run dot.cg --frames -1                    | --frames takes a whole number from 0 up
            run dot.cg --headless=yes                 | takes no value
            run dot.cg --timeout 0                    | --timeout takes a number above 0
            run dot.cg --speed fast                   | or max
            run dot.cg --headless --window            | cannot both
            run dot.cg --cgl.Width=0                  | cgl.Width must be a whole number from 1 to 4096
            run dot.cg --cgl.Widht=9                  | cgl.Width
            run dot.cg 1 2 --headless                 | three numbers
            run dot.cg --with add                     | NAME=FILE
            run dot.cg --dap=0.0.0.0:4711             | loopback only
            run dot.cg --language cgk                 | did you mean cgl?
            run missing.cg                            | cannot read missing.cg: no such file
            run missing.cg --watch                    | cannot read missing.cg
            run .                                     | it is a folder
            run -                                     | needs --language
            run                                       | main.ptm
            run dot.cg --keys missing.keys            | cannot read missing.keys
            run dot.cg --keys dot.cg                  | dot.cg:1:1: error: expected a frame number
            run dot.cg --screenshot dot.cg            | would overwrite dot.cg
            run dot.cg --record a --audio ./a         | would overwrite a
            run dot.cg --dump-state no/such/out.json  | cannot write no/such/out.json
            run dot.cg --dump-state .                 | it is a folder
            check                                     | at least one file
            browse dot.cg                             | not a folder
            repl cgl                                  | cgl has no REPL
            options nothing                           | unknown group
            """)
    void aWrongCallIsExplainedBeforeAnythingRuns(String command, String message) {
        Result result = sandbox.pento(command.split(" ", -1));
        assertThat(result.err()).contains(message).doesNotContain(".java:");
        assertThat(result.status()).isEqualTo(2);
        assertThat(sandbox.path("dot.cg")).hasContent(Games.DOT);
    }

    @Test
    void aFileAloneIsRunAndNumbersAfterItSetTheScreen() throws IOException {
        sandbox.pento("dot.cg", "--headless", "8", "4", "--frames=2", "10", "--screenshot", "s.png")
                .succeeded();
        assertThat(List.of(
                        sandbox.image("s.png").getWidth(),
                        sandbox.image("s.png").getHeight()))
                .containsExactly(8, 4);
    }

    @Test
    void runWithNoFileRunsMainPtm() {
        sandbox.write("main.ptm", "DBG.MSG \"main\"\nEXIT\n");
        assertThat(sandbox.pento("run", "--headless")).isEqualTo(new Result(0, "main\n", ""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"js|console.log(pento.frame + 42)|42", "cgl|'~a\n~a {\n$n = [42]\n}'|\"n\" : 42"})
    void aProgramComesFromStandardInput(String language, String program, String output) {
        List<String> command =
                List.of("run", "-", "--language", language, "--headless", "--frames", "1", "--dump-state", "-");
        assertThat(sandbox.pentoWithInput(program.getBytes(StandardCharsets.UTF_8), command)
                        .succeeded()
                        .out())
                .contains(output);
    }

    @Test
    void anErrorShowsItsLineACaretAndASuggestion() {
        Result result = sandbox.write("bad.cg", "~a\n~a {\n\tdispaly #x\n}\n").pento("run", "bad.cg", "--headless");
        assertThat(result).isEqualTo(new Result(1, "", """
                bad.cg:3:2: error: expected a statement or '}', but found 'dispaly'; did you mean display?
                \tdispaly #x
                \t^^^^^^^
                """));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.cg  | '```cgl\n~a'                 | Markdown code fence
            a.cg  | '~a\n~a {\nGoto ~a\n}'       | did you mean goto? Letter case matters
            a.cg  | '~a\n~a {\n$n = [3 – 1]\n}'  | typographic dash
            a.js  | console.log(“hello”)         | curly quotes
            a.ts  | let a: number = 1            | TypeScript
            a.doc | text                         | --language
            """)
    void aWrongFormIsNamed(String file, String text, String cause) {
        Result result = sandbox.write(file, text).pento("check", file);
        assertThat(result.err()).contains(cause);
        assertThat(result.status()).isPositive();
    }

    @Test
    void checkReportsEveryFileAndRunsNone() {
        sandbox.write("warn.cg", "~main\n~main {\n  while [1] {\n    goto ~mian\n  }\n}\n")
                .write("bad.cg", "~a\n")
                .write("loud.js", "console.log(1)");
        assertThat(sandbox.pento("check", "warn.cg", "loud.js").succeeded()).satisfies(result -> {
            assertThat(result.out()).isEmpty();
            assertThat(result.err()).startsWith("warn.cg:4:10: warning: unknown state ~mian; did you mean ~main?");
        });
        Result both = sandbox.pento("check", "bad.cg", "warn.cg");
        assertThat(both.status()).isEqualTo(1);
        assertThat(both.err()).contains("bad.cg:1:1: error:", "warn.cg:4:10: warning:");
    }

    @Test
    void theSeedDecidesRandomNumbersAndTheOptionWinsOverTheScript() {
        sandbox.write("seven.keys", "seed 7\n");
        assertThat(stateWith("--seed", "7"))
                .isEqualTo(stateWith("--keys", "seven.keys"))
                .isNotEqualTo(stateWith("--seed", "0"));
        assertThat(stateWith("--keys", "seven.keys", "--seed", "0")).isEqualTo(stateWith());
    }

    @Test
    void helpCoversEveryCommandAndOption() {
        assertThat(sandbox.pento("--help").succeeded().out())
                .contains(Commands.ALL.stream().map(Command::summary).toList());
        assertThat(sandbox.pento("run", "-h").succeeded().out())
                .contains(Flag.ofRun().stream().map(Flag::word).toList());
        assertThat(Stream.of("check", "export", "art")
                        .map(command -> sandbox.pento(command, "-h").succeeded().out())
                        .collect(Collectors.joining()))
                .contains(Arrays.stream(Flag.values())
                        .filter(flag -> !Flag.ofRun().contains(flag))
                        .map(Flag::word)
                        .toList());
        assertThat(sandbox.pento("options").succeeded().out()).contains("--cgl.Width");
    }

    private String stateWith(String... options) {
        Stream<String> command = Stream.of("run", "dot.cg", "--headless", "--frames", "9", "--dump-state", "-");
        return sandbox.pento(Stream.concat(command, Stream.of(options)).toArray(String[]::new))
                .succeeded()
                .out();
    }

    @Test
    void aScriptThatOnlyCallsNeedsNoDisplayAndMayCatchABadLoad() throws Exception {
        sandbox.write("bad.cg", "oops").write("main.js", """
                pento.load("dot.cg").call("go");
                try { pento.load("bad.cg") } catch (e) { console.log("caught") }
                """);
        assertThat(sandbox.finish(sandbox.script("main.js", "--dump-state", "state.json")))
                .isEqualTo(new Result(0, "caught\n", ""));
        assertThat(sandbox.json("state.json"))
                .containsEntry("status", "finished")
                .containsEntry("state", "go");
    }
}
