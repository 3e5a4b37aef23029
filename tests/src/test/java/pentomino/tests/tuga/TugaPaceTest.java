package pentomino.tests.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import pentomino.embed.PentoConsole;
import pentomino.tests.harness.Await;

/** Unwatched frames are run in bulk, and rows of commands at one go. No program may be able to tell. */
class TugaPaceTest {
    @Test
    void watchedAndUnwatchedRunsEndAlike() {
        Random random = new Random(3);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        for (int i = 0; i < Integer.getInteger("programs", 8); i++) {
            String program = new RandomPrograms(random).tangle();
            int frames = 100_000 + random.nextInt(50);
            try (Context watched =
                            context().option("engine.Compilation", "false").build();
                    Context unwatched = context()
                            .option("engine.BackgroundCompilation", "false")
                            .option("engine.CompilationFailureAction", "Throw")
                            .option("engine.OSRCompilationThreshold", "4000")
                            .option("engine.TraceCompilation", "true")
                            .logHandler(log)
                            .build()) {
                PentoConsole.of(watched).onFrame(_ -> {});
                assertThat(run(unwatched, program, frames)).as(program).isEqualTo(run(watched, program, frames));
            }
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).contains("opt done").doesNotContain("opt fail");
    }

    @Test
    void anotherThreadCanStopAnUnwatchedLoop() throws Exception {
        try (Context context = context().build()) {
            PentoConsole console = PentoConsole.of(context);
            CompletableFuture<Value> run =
                    CompletableFuture.supplyAsync(() -> context.eval("tuga", ":A\nINC A\nGOTO A"));
            Await.until("it has stopped", () -> {
                console.stop();
                return run.isDone();
            });
            assertThat(console.state().orElseThrow()).containsEntry("status", "stopped");
        }
    }

    private static Context.Builder context() {
        return Context.newBuilder("tuga").allowExperimentalOptions(true).err(OutputStream.nullOutputStream());
    }

    private static Map<String, Object> run(Context context, String program, int frames) {
        PentoConsole console = PentoConsole.of(context);
        console.allowFrames(frames);
        context.eval("tuga", program);
        return console.state().orElseThrow();
    }
}
