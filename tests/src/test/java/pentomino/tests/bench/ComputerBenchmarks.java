package pentomino.tests.bench;

import static pentomino.tests.bench.Stopwatch.peer;
import static pentomino.tests.bench.Stopwatch.pento;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pentomino.tests.harness.Original;

/** The Tetris computer's game, beside the original's table-driven machine. */
final class ComputerBenchmarks {
    private static final int FRAMES = 3000;
    private static final int PEER_CYCLES = 10_000;
    private static final int LONG_GAME_FRAMES = 100_000;
    /** Of so few intervals, the 99th percentile is the longest. */
    private static final int TIMED_FRAMES = 101;

    /** One is pressed in every second frame, over and over. Enter begins a new game when one is lost. */
    private static final List<String> KEYS =
            List.of("ENTER LEFT X LEFT LEFT DOWN Z RIGHT DOWN RIGHT RIGHT X DOWN".split(" ", -1));

    private ComputerBenchmarks() {}

    static void run(Stopwatch watch, Optional<String> peerCommand, Path code, int runs) throws Exception {
        Path game = code.resolve("asm/example.asm");
        String array = find(
                "\"array\" : \"(\\w+)\"",
                watch.once(pento("run", game, "--tetromino.Cycles=" + PEER_CYCLES, "--dump-state", "-"), "", _ -> true)
                        .out());
        List<Double> theirRates = new ArrayList<>();
        List<Double> ourSeconds = new ArrayList<>();
        String state = "";
        for (int i = 0; i < runs; i++) {
            if (peerCommand.isPresent()) {
                String out = watch.once(
                                peer(peerCommand.get(), PEER_CYCLES),
                                "",
                                run -> run.out().contains(array))
                        .out();
                theirRates.add(PEER_CYCLES / Double.parseDouble(out.split("\\s", 2)[0]));
            }
            Stopwatch.Run run = play(watch, game, keyScript(watch, FRAMES), FRAMES, "--headless");
            state = run.out();
            ourSeconds.add(run.seconds());
        }
        long cycles = Long.parseLong(find("\"cycles\" : (\\d+)", state));
        Table table = new Table(
                "The Tetris computer",
                "3,000 frames of play, " + Table.number((double) cycles) + " cycles",
                "time",
                "cycles a second",
                "the original's",
                "times the original");
        Optional<Double> theirs = peerCommand.map(_ -> median(theirRates));
        row(table, "whole process", median(ourSeconds), cycles, theirs, 100);
        String setUp = "const game = pento.load(" + PeerBenchmarks.quoted(game.toString()) + "), keys = "
                + KEYS.stream().collect(Collectors.joining("', '", "['", "']"))
                + "; pento.onFrame(total => { const frame = total % " + FRAMES + "; if (frame === 0) pento.stop();"
                + " else if (frame % 2) pento.press(keys[(frame + 1) / 2 % keys.length]); })";
        String filled =
                find("(?s)\"well\" : \\[(.*?)]", state).replaceAll("\\D", "").replaceAll("[1-7]", "1");
        String once =
                "(game.run(), Array.from({length: 200}, (_, i) => +(pento.pixel(i % 10, i / 10 | 0) !== 0x2b2b2b)).join(''))";
        row(table, "warmed", watch.warmed(setUp, List.of(once), filled)[0], cycles, theirs, 500);
        if (!System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            window(watch, game, runs);
        }
    }

    private static void window(Stopwatch watch, Path game, int runs) throws Exception {
        Table table = new Table(
                "The Tetris computer in the window",
                "start, one frame and exit (goal 2 s)",
                "longest time between frames (125 ms is on time)",
                "peak resident MB over 100,000 frames (goal 400)");
        List<Double> first = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            first.add(play(watch, game, Original.GAME_KEYS, 1, "--speed=max").seconds());
        }
        String times = play(watch, game, Original.GAME_KEYS, TIMED_FRAMES, "--performance")
                .err();
        long peak = play(watch, game, keyScript(watch, LONG_GAME_FRAMES), LONG_GAME_FRAMES, "--speed=max")
                .peakMegabytes();
        table.row(
                Table.atMost(median(first), 2) + " s",
                find("([0-9.]+ ms) p99", times),
                Table.atMost((double) peak, 400));
    }

    private static void row(Table table, String name, double seconds, long cycles, Optional<Double> theirs, int goal) {
        table.row(
                name,
                Table.seconds(seconds),
                Table.number(cycles / seconds),
                theirs.map(Table::number).orElse(""),
                theirs.map(rate -> Table.atLeast(cycles / seconds / rate, goal) + ", goal " + goal)
                        .orElse(""));
    }

    private static Stopwatch.Run play(Stopwatch watch, Path game, Path keys, int frames, String mode) throws Exception {
        return watch.once(
                pento("run", game, mode, "--frames", frames, "--keys", keys, "--dump-state", "-"),
                "",
                run -> run.out().contains("\"frames\" : " + frames + ","));
    }

    private static Path keyScript(Stopwatch watch, int frames) throws Exception {
        return watch.write(
                "keys",
                IntStream.rangeClosed(1, frames / 2)
                        .mapToObj(i -> 2 * i + " press " + KEYS.get(i % KEYS.size()) + "\n")
                        .collect(Collectors.joining()));
    }

    private static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        Stopwatch.require(found.find(), "no " + pattern + " in " + text);
        return found.group(1);
    }
}
