package pentomino.tests.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import pentomino.embed.PentoConsole;
import pentomino.tests.harness.Await;

class TetriScriptEmbeddingTest {
    private static final Executor NEW_THREAD =
            task -> Thread.ofPlatform().daemon().start(task);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void aCallTakesBytesAndGivesTextOnANewTape() {
        try (Context context = context().build()) {
            Value echo = context.eval(module("+[>,[.,]<-]>>+++++++++++++++++++++++++++++++++."));

            assertThat(echo.execute("né", 32, "日本").asString()).isEqualTo("né 日本!");
            assertThat(echo.execute().asString()).isEqualTo("!");
            assertThat(echo.execute(200).asString()).isEqualTo("\u00c8!");
            assertThatThrownBy(() -> echo.execute(256)).hasMessageContaining("integers from 0 to 255");
            assertThat(out.size()).isZero();
            assertThat(PentoConsole.of(context).frame()).isZero();
        }
    }

    @Test
    void aCallThatPrintsForEverFails() {
        try (Context context = context().build()) {
            Value flood = context.eval(module("+[" + ".".repeat(1000) + "]"));

            assertThatThrownBy(flood::execute).hasMessageContaining("the result is too long");
        }
    }

    @Test
    void runsAndCallsKeepCompiledCodeValid() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = context()
                .option("engine.BackgroundCompilation", "false")
                .option("engine.TraceCompilation", "true")
                .logHandler(log)
                .build()) {
            Value program = context.eval(module("-[>-[>--[>+<--]<-]<-]>>>."));
            for (int i = 0; i < 3; i++) {
                program.invokeMember("run");
                assertThat(program.execute().asString()).isEqualTo("\u007f");
            }
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).contains("Tier 2").doesNotContain("opt inval", "opt fail");
    }

    @Test
    void outputIsFlushedBeforeInputWaitsAndTheWaitCanBeCancelled() throws Exception {
        try (PipedOutputStream keyboard = new PipedOutputStream()) {
            Context context = context().in(new PipedInputStream(keyboard)).build();
            PentoConsole console = PentoConsole.of(context);
            Value program = context.eval(module("+[>+.,]"));
            CompletableFuture<Value> run = CompletableFuture.supplyAsync(() -> program.invokeMember("run"), NEW_THREAD);
            keyboard.write(7);
            Await.until("it has printed twice", () -> out.size() == 2);

            context.close(true);

            assertThatThrownBy(run::join).cause().matches(e -> ((PolyglotException) e).isCancelled());
            assertThat(console.state().orElseThrow())
                    .containsEntry("pointer", 2)
                    .containsEntry("tape", List.of(List.of(0, 1), List.of(1, 7), List.of(2, 1)));
        }
    }

    @Test
    void aDebuggerGetsIntoACompiledLoopAndCanEndIt() throws Exception {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        Source source =
                Source.newBuilder("tetriscript", "+[>+\n<\n]\n>>+.", "p.b").buildLiteral();
        try (Context context = context()
                .option("engine.TraceCompilation", "true")
                .logHandler(log)
                .build()) {
            Debugger debugger = Debugger.find(context.getEngine());
            CompletableFuture<Value> run = CompletableFuture.supplyAsync(() -> context.eval(source), NEW_THREAD);
            Await.until(
                    "it is compiled", () -> log.toString(StandardCharsets.UTF_8).contains("Tier 2"));
            try (DebuggerSession session = debugger.startSession(event -> {
                DebugScope scope = event.getTopStackFrame().getScope();
                scope.getDeclaredValue("cell").set(event.getTopStackFrame().eval("0"));
            })) {
                session.install(Breakpoint.newBuilder(source.getURI()).lineIs(3).build());
                run.get(60, TimeUnit.SECONDS);
            }
        }
        assertThat(out.toByteArray()).containsExactly(1);
    }

    @Test
    void oneSourcePlaysOnEachContextsOwnField() {
        Source squares = Source.create("tetriscript", "Y O 0 0\nY O 0 2\n");
        List<Object> cleared = new ArrayList<>();
        try (Engine engine = Engine.create()) {
            for (String width : List.of("4", "5", "4")) {
                try (Context context = context()
                        .engine(engine)
                        .option("tetriscript.Width", width)
                        .build()) {
                    context.eval(squares);
                    cleared.add(PentoConsole.of(context).state().orElseThrow().get("rows_cleared"));
                }
            }
        }
        assertThat(cleared).containsExactly(2L, 0L, 2L);
    }

    private Context.Builder context() {
        return Context.newBuilder("tetriscript")
                .allowExperimentalOptions(true)
                .in(InputStream.nullInputStream())
                .out(out)
                .err(OutputStream.nullOutputStream());
    }

    private static Source module(String brainfuck) {
        return Source.newBuilder("tetriscript", brainfuck, "p.b")
                .mimeType("application/x-tetriscript+module")
                .buildLiteral();
    }
}
