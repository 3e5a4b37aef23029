package pentomino.tests.bench;

import static pentomino.tests.bench.Stopwatch.peer;
import static pentomino.tests.bench.Stopwatch.pento;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** A {@link WideProgram} beside Node.js, each with and without its compiler. */
final class WideBenchmarks {
    @Option(names = "--node", paramLabel = "COMMAND", description = "Node.js, for the group wide (default: node).")
    private String node = "node";

    @Option(names = "--wide-seed", paramLabel = "N", description = "Chooses its routines (default: 1).")
    private long seed = 1;

    @Option(names = "--wide-routines", paramLabel = "N", description = "How many they are (default: 150).")
    private int routines = 150;

    @Option(
            names = "--wide-turns",
            paramLabel = "N",
            description = "The turns of a level at full length (default: 10000).")
    private int turns = 10_000;

    void run(Stopwatch watch) throws Exception {
        Table table = new Table(
                "Programs shaped like games",
                "program",
                "turns",
                "whole process",
                "Node.js",
                "ratio (goal 7)",
                "no compiler",
                "`node --jitless`",
                "ratio (goal 2)",
                "with the compiler, times without (goal 1.25)");
        for (int length : new int[] {turns, turns / 10, turns / 100}) {
            WideProgram program = new WideProgram(seed, routines, length);
            long unlimited = Long.MAX_VALUE / 2;
            Path twin = watch.write("wide.js", program.javaScript());
            compare(watch, table, length, watch.write("wide.ptm", program.ptml()), unlimited, twin);
            compare(watch, table, length, watch.write("wide.tuga", program.tuga()), unlimited, twin);
            compare(
                    watch,
                    table,
                    length,
                    watch.write("wide.cg", program.cgl()),
                    program.cglTicks(),
                    watch.write("states.js", program.cglJavaScript()));
        }
    }

    private void compare(Stopwatch watch, Table table, int length, Path program, long frames, Path twin)
            throws Exception {
        String checksum = watch.once(peer(node, twin), "", run -> !run.out().isBlank())
                .out()
                .strip();
        Predicate<String> inDump =
                Pattern.compile("\"S\" : \"?" + checksum + "\\b").asPredicate();
        double[] seconds = watch.inTurns(
                List.of(
                        pento("run", program, "--headless", "--frames", frames, "--dump-state", "-"),
                        peer(node, twin),
                        pento(
                                "run",
                                program,
                                "--headless",
                                "--frames",
                                frames,
                                "--dump-state",
                                "-",
                                "--engine.Compilation=false"),
                        peer(node, "--jitless", twin)),
                1,
                run -> run.out().strip().equals(checksum) || inDump.test(run.out()));
        boolean isFull = length == turns;
        table.row(
                program.getFileName(),
                length,
                Table.seconds(seconds[0]),
                Table.seconds(seconds[1]),
                isFull ? Table.atMost(seconds[0] / seconds[1], 7) : "",
                Table.seconds(seconds[2]),
                Table.seconds(seconds[3]),
                isFull ? Table.atMost(seconds[2] / seconds[3], 2) : "",
                Table.atMost(seconds[0] / seconds[2], 1.25));
    }
}
