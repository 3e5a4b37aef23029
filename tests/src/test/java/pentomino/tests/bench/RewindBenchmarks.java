package pentomino.tests.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.tests.harness.ExampleGame;
import pentomino.tests.harness.UnseenWindow;

/** How long a rewind takes after five minutes of play, and whether rewinds leave anything on the heap. */
public final class RewindBenchmarks {
    private static final int PLAYED_SECONDS = 300;
    private static final int TIMED_REWINDS = 5;
    private static final int WEIGHED_SECONDS = 10;
    private static final int WEIGHED_REWINDS = 100;
    private static final int WARMING_REWINDS = 10;
    private static final int FRAMES_PER_KEY = 10;

    private RewindBenchmarks() {}

    static void run(Stopwatch watch) throws Exception {
        Table table = new Table(
                "Rewinding",
                "game",
                "first rewind, ms (goal 500)",
                "median of 5",
                "slowest",
                "live heap after 10 rewinds, MB",
                "after 110");
        for (ExampleGame game : ExampleGame.ALL) {
            if (!game.path().startsWith("polyglot")) {
                Path program = game.copyTo(Files.createTempDirectory(watch.path(""), "game"));
                List<String> command = Stopwatch.onPentoRuntime(
                        RewindBenchmarks.class.getName(), program, ExampleGame.ALL.indexOf(game));
                table.row(
                        game.path(),
                        watch.once(command, "", run -> run.out().contains("|"))
                                .out()
                                .strip());
            }
        }
    }

    /** Plays one game, given its file and its index among the examples, and prints its cells of the table. */
    public static void main(String[] arguments) {
        Path program = Path.of(arguments[0]);
        ExampleGame game = ExampleGame.ALL.get(Integer.parseInt(arguments[1]));
        double[] millis = new double[TIMED_REWINDS];
        try (UnseenWindow run = play(program, game, PLAYED_SECONDS)) {
            Arrays.setAll(millis, _ -> rewindAndPlayOn(run, game));
        }
        double first = millis[0];
        Arrays.sort(millis);
        try (UnseenWindow run = play(program, game, WEIGHED_SECONDS)) {
            System.out.println(String.join(
                    " | ",
                    Table.atMost(first, 500),
                    Table.atMost(millis[TIMED_REWINDS / 2], 500),
                    Table.atMost(millis[TIMED_REWINDS - 1], 500),
                    Table.number(megabytesAfter(WARMING_REWINDS, run, game)),
                    Table.number(megabytesAfter(WEIGHED_REWINDS, run, game))));
        }
    }

    private static UnseenWindow play(Path program, ExampleGame game, int seconds) {
        UnseenWindow run = new UnseenWindow(program.getParent(), "", program.toString(), "--seed", "1");
        Random random = new Random(1);
        while (run.frame() < (long) seconds * game.framesPerSecond()) {
            Key key = Key.named(game.keys().get(random.nextInt(game.keys().size())))
                    .orElseThrow();
            run.send(new KeyEvent.Down(key));
            run.play(FRAMES_PER_KEY);
            run.send(new KeyEvent.Up(key));
            run.play(FRAMES_PER_KEY);
        }
        return run;
    }

    /** Returns the milliseconds from the request until the player has the game again. */
    private static double rewindAndPlayOn(UnseenWindow run, ExampleGame game) {
        long from = run.frame();
        long start = System.nanoTime();
        long reached = run.rewind(false);
        double millis = (System.nanoTime() - start) / 1e6;
        Stopwatch.require(reached == from - 2L * game.framesPerSecond(), "a rewind from " + from + " to " + reached);
        run.play(from - reached);
        return millis;
    }

    private static double megabytesAfter(int rewinds, UnseenWindow run, ExampleGame game) {
        for (int i = 0; i < rewinds; i++) {
            rewindAndPlayOn(run, game);
        }
        // A compilation under way holds tens of megabytes, so this is the least of some looks.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(200));
            System.gc();
            least = Math.min(
                    least,
                    Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
        }
        return least / 1e6;
    }
}
