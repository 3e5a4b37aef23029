package pentomino.tests.bench;

import static pentomino.tests.bench.Stopwatch.pento;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.tests.harness.ExampleGame;

/** How soon a program starts, and how the example games run with and without a window. */
final class ConsoleBenchmarks {
    private static final int STARTS_PER_RUN = 3;
    private static final int HEADLESS_FRAMES = 100_000;
    private static final int WINDOW_FRAMES = 900;
    private static final Pattern FRAME_TIMES = Pattern.compile("([0-9.]+) fps, ([0-9.]+) ms p99");

    private ConsoleBenchmarks() {}

    static void start(Stopwatch watch) throws Exception {
        Map<String, String> programs = new TreeMap<>(Map.of(
                "a.cg",
                "~a\n~a {\nclear\n}\n",
                "a.tsc",
                "R G Y\n",
                "a.t",
                "o 0\n",
                "a.tuga",
                "FORWARD 10\n",
                "a.ptm",
                "PRINT \"a\"\n"));
        List<List<String>> commands = new ArrayList<>();
        commands.add(List.of(System.getProperty("java.home") + "/bin/java", "-version"));
        for (Map.Entry<String, String> program : programs.entrySet()) {
            commands.add(pento(
                    "run",
                    watch.write(program.getKey(), program.getValue()),
                    "--headless",
                    "--frames",
                    1,
                    "--dump-state",
                    "-"));
        }
        commands.add(pento("run", watch.write("a.js", "console.log(1)")));
        double[] seconds = watch.inTurns(
                commands,
                STARTS_PER_RUN,
                run -> run.err().contains(" version ")
                        || run.out().contains("\"frames\" : 1,")
                        || run.out().equals("1\n"));
        Table table =
                new Table("A trivial program, whole process", "program", "time", "times `java -version` (goal 9)");
        table.row("`java -version`", Table.seconds(seconds[0]), "");
        int row = 1;
        for (String name : programs.keySet()) {
            table.row(name, Table.seconds(seconds[row]), Table.atMost(seconds[row++] / seconds[0], 9));
        }
        table.row("a.js, for comparison", Table.seconds(seconds[row]), Table.number(seconds[row] / seconds[0]));
    }

    static void headless(Stopwatch watch) throws Exception {
        Table table =
                new Table("Games headless", "game", "100,000 frames, whole process", "times real time (goal 200)");
        for (ExampleGame game : ExampleGame.ALL) {
            List<String> command = playing(watch, game, HEADLESS_FRAMES, "--headless");
            double seconds = watch.median(
                            command, "", run -> run.out().contains("\"frames\" : " + HEADLESS_FRAMES + ","))
                    .seconds();
            table.row(
                    game.path(),
                    Table.seconds(seconds),
                    Table.atLeast((double) HEADLESS_FRAMES / game.framesPerSecond() / seconds, 200));
        }
    }

    static void windowed(Stopwatch watch) throws Exception {
        if (System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            System.out.println("\nThere is no display, so the window is not measured; try xvfb-run.");
            return;
        }
        Table table = new Table(
                "Games in the window",
                "game",
                "frames a second",
                "wanted",
                "99th percentile frame time",
                "peak resident MB (goal 300)");
        for (ExampleGame game : ExampleGame.ALL) {
            Stopwatch.Run run = watch.once(
                    playing(watch, game, WINDOW_FRAMES, "--performance"),
                    "",
                    done -> done.out().contains("\"frames\" : " + WINDOW_FRAMES + ","));
            Matcher times = FRAME_TIMES.matcher(run.err());
            Stopwatch.require(times.find(), "no frame times in " + run.err());
            table.row(
                    game.path(),
                    times.group(1),
                    game.framesPerSecond(),
                    times.group(2) + " ms",
                    Table.atMost((double) run.peakMegabytes(), 300));
        }
    }

    static List<String> playing(Stopwatch watch, ExampleGame game, int frames, String mode) throws IOException {
        Path program = game.copyTo(Files.createTempDirectory(watch.path(""), "game"));
        return pento(
                "run",
                program,
                mode,
                "--frames",
                frames,
                "--keys",
                watch.write("keys", game.keyScript(frames)),
                "--seed",
                1,
                "--dump-state",
                "-");
    }
}
