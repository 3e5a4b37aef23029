package pentomino.tests.bench;

import static pentomino.tests.bench.Stopwatch.pento;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pentomino.tests.harness.ExampleGame;

/** Whether time and memory grow in line with a program's length, and with a run's. */
final class GrowthBenchmarks {
    private static final List<Integer> SIZES = List.of(1_000, 10_000, 100_000);

    /** A program of about that many lines, and text that its state dump must hold. */
    private record Lengthy(String file, IntFunction<String> program, IntFunction<String> expected, String frames) {}

    private GrowthBenchmarks() {}

    static void run(Stopwatch watch) throws Exception {
        Table length = new Table("Longer programs", "program", "1,000 lines", "10,000", "100,000");
        String unlimited = "1000000000";
        for (Lengthy lengthy : List.of(
                new Lengthy("a.cg", n -> "~a\n~a {\n" + "$n = [$n + 1]\n".repeat(n) + "}\n", n -> "\"n\" : " + n, "1"),
                new Lengthy(
                        "a.ptm",
                        n -> blocks(n, "CALL s#\nGOTO e#\ns#:\nINC n\nRET\ne#:\n"),
                        n -> "\"n\" : \"" + n / 6 + "\"",
                        unlimited),
                new Lengthy(
                        "a.tuga",
                        n -> blocks(n, "GOSUB S#\nGOTO E#\nLABEL S#\nINC N\nRET\nLABEL E#\n"),
                        n -> "\"N\" : " + n / 6,
                        unlimited),
                new Lengthy("a.t", n -> "o 0\n".repeat(n), n -> "\"drops\" : " + n, unlimited),
                new Lengthy("a.bf", n -> "+[->+>+<<]>>[-]\n".repeat(n), n -> "\"pointer\" : " + 2 * n, unlimited))) {
            List<String> cells = new ArrayList<>(List.of(lengthy.file()));
            for (int lines : SIZES) {
                List<String> command = pento(
                        "run",
                        watch.write(lengthy.file(), lengthy.program().apply(lines)),
                        "--headless",
                        "--frames",
                        lengthy.frames(),
                        "--dump-state",
                        "-");
                cells.add(cell(watch.median(
                        command,
                        "",
                        run -> run.out().contains(lengthy.expected().apply(lines)))));
            }
            length.row(cells.toArray());
        }
        Table duration = new Table("Longer runs", "game", "10,000 frames", "100,000", "1,000,000");
        for (ExampleGame game : ExampleGame.ALL) {
            List<String> cells = new ArrayList<>(List.of(game.path()));
            for (int size : SIZES) {
                int frames = 10 * size;
                cells.add(cell(watch.once(
                        ConsoleBenchmarks.playing(watch, game, frames, "--headless"),
                        "",
                        run -> run.out().contains("\"frames\" : " + frames + ","))));
            }
            duration.row(cells.toArray());
        }
    }

    private static String blocks(int lines, String sixLines) {
        return IntStream.range(0, lines / 6)
                .mapToObj(i -> sixLines.replace("#", Integer.toString(i)))
                .collect(Collectors.joining());
    }

    private static String cell(Stopwatch.Run run) {
        return Table.seconds(run.seconds()) + ", " + run.peakMegabytes() + " MB";
    }
}
