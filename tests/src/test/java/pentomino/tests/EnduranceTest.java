package pentomino.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pentomino.console.Key;
import pentomino.embed.PentoConsole;
import pentomino.tests.harness.ExampleGame;

/** Each example game is played for a million frames, and the live heap must not grow with them. */
class EnduranceTest {
    private static final int FRAMES = 1_000_000;
    private static final int SETTLED = FRAMES / 5;
    /** Four bytes a frame, which leaves room for compiled code and for a player's keys. */
    private static final long MOST_GROWTH = 4L * (FRAMES - SETTLED);

    static List<ExampleGame> games() {
        return ExampleGame.ALL;
    }

    @ParameterizedTest
    @MethodSource("games")
    void theHeapStaysFlat(ExampleGame game, @TempDir Path folder) throws IOException {
        File file = game.copyTo(folder).toFile();
        List<Long> heap = new ArrayList<>();
        // The compiler's own garbage would blur the readings if it worked in the background.
        try (Context context = Context.newBuilder()
                .allowIO(IOAccess.ALL)
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .build()) {
            PentoConsole console = PentoConsole.of(context);
            Random random = new Random(1);
            console.onFrame(frame -> {
                if (frame % 10 == 0) {
                    Key key = Key.named(
                                    game.keys().get(random.nextInt(game.keys().size())))
                            .orElseThrow();
                    (random.nextBoolean() ? (Consumer<Key>) console::down : (Consumer<Key>) console::up).accept(key);
                }
                if (frame == SETTLED || frame == FRAMES) {
                    System.gc();
                    heap.add(ManagementFactory.getMemoryMXBean()
                            .getHeapMemoryUsage()
                            .getUsed());
                }
            });
            console.allowFrames(FRAMES);
            context.getBindings("js")
                    .putMember("pento", context.getPolyglotBindings().getMember("pento"));
            context.eval(Source.newBuilder(Source.findLanguage(file), file).build());
        }
        assertThat(heap).hasSize(2);
        assertThat(heap.get(1) - heap.get(0)).as("bytes gained").isLessThan(MOST_GROWTH);
    }
}
