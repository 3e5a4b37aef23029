package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.embed.PentoConsole;
import pentomino.support.text.SourceText;
import pentomino.tests.contract.Mutator;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Wrong lines, and programs that go past a limit. */
class TugaFaultsTest {
    private Sandbox sandbox;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            FOWARD 5 => 1: warning: unknown command FOWARD; did you mean FORWARD?
            elipse {5,5 => unknown command elipse; did you mean ELLIPSE?
            FORWARD5 => a space must follow FORWARD
            TEXT tostring(1 => 6: warning: syntax error: unknown word tostring(; did you mean toString(?
            FORWARD a => variables are capitals
            FORWARD 2*) => 11: warning: syntax error: unexpected )
            FORWARD round(1,2,3 => round( takes 1 to 2 arguments, not 3
            TEXT “hi” => curly quotes
            GOTO LOPO => label LOPO not found; did you mean LOOP?
            DJNZ {3,LOOP => DJNZ needs a variable
            MOVE {A => MOVE needs 2 values: write MOVE {x,y
            TURTLE 16 => must be from 0 to 15, not 16
            FORWARD "A => expected a real number, not a string
            IF A/0 => divide by 0
            DEFSPRITE "0,2,FFG0 => bad hex: digit 3 is 'G'
            DEFSPRITE "0,2,FFFFFF => whole rows of 2
            PROG ABSENT => program ABSENT not found
            LOADSPRITES "ABSENT => there is no ABSENT.8xv
            ASM C9 => ASM is not supported
            """)
    void checkWarnsOfALineThatWouldFail(String line, String warning) {
        Result result = sandbox.write("a.tuga", ":LOOP\n" + line)
                .pento("check", "a.tuga")
                .succeeded();
        assertThat(result.err()).startsWith("a.tuga:2:").contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            EVAL Str1+Str1->Str1 => the string is too long
            EVAL augment(L1,L1->L1 => a list has from 0 to 1000000 elements
            EVAL rand(|E50 => a list has from 0 to 1000000 elements
            EVAL seq(1,K,1,|E9 => a list has from 0 to 1000000 elements
            EVAL N+1->N:expr(sub("999999",1,6)+"-\\>dim(|LA"+toString(N => out of memory
            EVAL expr(Str1 => nested too deeply
            EVAL (|E50)! => overflow
            EVAL |E90 nCr |E80 => overflow
            LABEL +N+1->N => too many computed labels
            PROG A => stack overflow
            """)
    void aLimitIsAnErrorAtItsLine(String line, String message) {
        Result result = sandbox.write("A.tuga", "EVAL {1->L1:\"expr(Str1->Str1\n:A\n" + line + "\nGOTO A")
                .pento("run", "A.tuga", "--headless");
        assertThat(result.err()).containsPattern("^A.tuga:3:\\d+: error: ").contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "-", "1+", "2^", "{", "abs(", "A²"})
    void aDeepExpressionIsRefused(String piece) {
        Result result =
                sandbox.write("a.tuga", "EVAL " + piece.repeat(50_000) + "A").pento("run", "a.tuga", "--headless");
        assertThat(result.err()).contains("a.tuga:1:", "too deep");
    }

    @Test
    void aFileHasFewerLinesThanAddresses() {
        Result result = sandbox.write("a.tuga", "\n".repeat(100_000)).pento("check", "a.tuga");
        assertThat(result.err()).contains("a.tuga:99999:1: error: the file is too long");
    }

    @Test
    void damagedProgramsRunWithoutInternalErrors() {
        Random random = new Random(4);
        List<String> seeds = TugaConversionTest.textPrograms().values().stream()
                .filter(program -> !program.contains("FADE") && !program.contains("ᴇ9"))
                .toList();
        try (Context context =
                Context.newBuilder("tuga").err(OutputStream.nullOutputStream()).build()) {
            PentoConsole console = PentoConsole.of(context);
            for (int i = 0; i < Integer.getInteger("mutants", 1500); i++) {
                String text = "ONERROR 1\n"
                        + SourceText.decode(Mutator.mutate(seeds, random)).text();
                console.allowFrames(40);
                try {
                    context.eval(Source.newBuilder("tuga", text, "a.tuga")
                            .cached(false)
                            .buildLiteral());
                } catch (PolyglotException e) {
                    assertThat(!e.isInternalError() && e.getSourceLocation() != null)
                            .as("%s in%n%s", e, text)
                            .isTrue();
                }
                assertThat(console.state()).isPresent();
            }
        }
    }
}
