package pentomino.tests.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.console.Key;
import pentomino.embed.PentoConsole;
import pentomino.tests.harness.Await;

/** Program objects, the console and calls between languages, as a Java host meets them. */
class ProgramObjectTest {
    private static final String COUNTER =
            "~a\n~a {\n  @A {\n    $presses = [$presses + 1]\n  }\n  $n = [$n + $step]\n}\n";

    private final Context context =
            Context.newBuilder().allowPolyglotAccess(PolyglotAccess.ALL).build();
    private final PentoConsole console = PentoConsole.of(context);

    @AfterEach
    void close() {
        context.close();
    }

    @Test
    void aSecondRunStartsAfreshButKeepsWhatWasWrittenSinceTheFirst() {
        Value program = module("cgl", COUNTER);
        Value variables = program.getMember("variables");
        for (int step : List.of(2, 5)) {
            variables.putMember("step", step);
            console.allowFrames(3);
            program.invokeMember("run");
            assertThat(variables.getMember("n").asInt()).isEqualTo(3 * step);
        }
        assertThat(console.frame()).isEqualTo(6);
    }

    @Test
    void aHostReadsTheSourceAndRunsTheLatestProgramAgain() {
        console.runAgain();
        assertThat(console.state()).isEmpty();
        Value program = context.eval("tuga", "FORWARD 1");
        assertThat(program.getMember("source").asString()).isEqualTo("FORWARD 1");
        console.runAgain();
        assertThat(console.frame()).isEqualTo(2);
    }

    @Test
    void twoLoadsOfOneSourceAreSeparateAndTheBindingsFollowTheLatest() {
        Value first = module("cgl", COUNTER);
        Value second = module("cgl", COUNTER);
        first.getMember("variables").putMember("step", 1);
        context.getBindings("cgl").putMember("step", 10);
        for (int i = 0; i < 20_000; i++) {
            first.invokeMember("call", "a");
            second.invokeMember("call", "a");
        }
        assertThat(first.getMember("variables").getMember("n").asInt()).isEqualTo(20_000);
        assertThat(context.getBindings("cgl").getMember("n").asInt()).isEqualTo(200_000);
    }

    @Test
    void integersBeyond64BitsCrossWhole() {
        context.eval("js", "Polyglot.export('next', n => BigInt(n) + 1n)");
        Value program = module("cgl", "~a\n~a {\n  $n = call:next[$n * $n]\n}\n");
        BigInteger big = BigInteger.TEN.pow(30).add(BigInteger.ONE);
        program.getMember("variables").putMember("n", big.toString());
        program.invokeMember("call", "a");
        assertThat(program.getMember("variables").getMember("n").asBigInteger())
                .isEqualTo(big.pow(2).add(BigInteger.ONE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            () => 1.5                      | the number 1.5, but CGL needs an integer
            () => 'ten'                    | the text "ten"
            () => {}                       | nothing
            () => { throw Error('no') }    | the call of f failed: Error: no
            42                             | f is not a function
            """)
    void aBadCallIsAnErrorAtTheCallingLine(String callee, String message) {
        context.getPolyglotBindings().putMember("f", context.eval("js", callee));
        PolyglotException error = catchThrowableOfType(
                PolyglotException.class, () -> context.eval("cgl", "~a\n~a {\n  $n = call:f\n}\n"));
        assertThat(error).hasMessageContaining(message);
        assertThat(error.getSourceLocation().getStartLine()).isEqualTo(3);
        assertThat(console.state().orElseThrow()).containsEntry("status", "error");
    }

    @Test
    void aCalledProgramTakesNeitherFramesNorTheScreen() {
        Value library = module("ptml", "EXIT\nwait:\nPAUSE 100\nINC calls\nRET\n");
        context.getPolyglotBindings().putMember("wait", (ProxyExecutable)
                arguments -> library.invokeMember("call", "wait").isNull());
        console.allowFrames(4);
        context.eval("cgl", "~a\n~a {\n  $n = call:wait\n}\n");
        assertThat(library.getMember("variables").getMember("calls").asInt()).isEqualTo(4);
        assertThat(console.state().orElseThrow())
                .containsEntry("language", "cgl")
                .containsEntry("frames", 4L);
        assertThat(console.picture().orElseThrow().width()).isEqualTo(30);
    }

    @Test
    void programsThatCallEachOtherWithoutEndGetAnError() {
        Value program = module("cgl", "~a\n~a {\n  $n = call:again\n}\n");
        context.getPolyglotBindings()
                .putMember("again", context.eval("js", "p => () => p.call('a')").execute(program));
        assertThatThrownBy(() -> program.invokeMember("call", "a")).hasMessageContaining("more than 50 deep");
    }

    @Test
    void aGuestStackTraceCrossesLanguages() {
        Value library = module("ptml", "EXIT\nouter:\nCALL inner\nRET\ninner:\nDIV n,1,0\nRET\n");
        Value script = context.eval("js", "(function script(p) { p.call('outer') })");
        PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> script.execute(library));
        assertThat(error.getPolyglotStackTrace())
                .filteredOn(PolyglotException.StackFrame::isGuestFrame)
                .extracting(frame ->
                        frame.getRootName() + ":" + frame.getSourceLocation().getStartLine())
                .containsExactly("inner:6", "outer:3", "script:1");
    }

    @Test
    void anotherThreadSendsKeysAndStopsTheGame() throws Exception {
        Value program = module("cgl", COUNTER);
        try (ExecutorService player = Executors.newSingleThreadExecutor()) {
            Future<Value> run = player.submit(() -> program.invokeMember("run"));
            Await.until("it runs", console::isRunning);
            console.press(Key.A);
            long pressedAt = console.frame();
            Await.until("frames pass", () -> console.frame() > pressedAt + 100_000);
            console.stop();
            run.get();
        }
        assertThat(program.getMember("variables").getMember("presses").asInt()).isEqualTo(1);
    }

    private Value module(String language, String text) {
        return context.eval(Source.newBuilder(language, text, "module")
                .mimeType("application/x-" + language + "+module")
                .buildLiteral());
    }
}
