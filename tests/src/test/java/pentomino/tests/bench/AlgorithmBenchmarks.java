package pentomino.tests.bench;

import static pentomino.tests.bench.Stopwatch.pento;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import pentomino.tests.harness.Project;

/** The same algorithms in CGL, PTML and Tuga, and in GraalJS under {@code pento}. */
final class AlgorithmBenchmarks {
    private static final double GOAL = 1.3;
    private static final double ORIGINAL_PTML_COMMANDS_A_SECOND = 2.2e6;
    private static final Map<String, Long> RESULTS =
            Map.of("loops", 215076800L, "calls", 14851L, "arrays", 17984000L, "gcd", 365413456L, "primes", 476648L);

    /** The JavaScript that runs a loaded program {@code p} once, the variable of its result, and what ends its run. */
    private record Contestant(
            String id, String extension, List<String> algorithms, String once, String variable, String frames) {}

    /** Each has our seconds, and then JavaScript's. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Times(double[] whole, double[] warmed) {}

    private AlgorithmBenchmarks() {}

    static void run(Stopwatch watch) throws Exception {
        Table table = new Table(
                "Algorithms beside GraalJS",
                "program",
                "whole process",
                "GraalJS",
                "ratio (goal 1.3)",
                "warmed",
                "GraalJS",
                "ratio (goal 1.3)");

        Map<String, Times> ours = new HashMap<>();
        String unlimited = Long.toString(Long.MAX_VALUE / 2);
        for (Contestant language : List.of(
                new Contestant("cgl", ".cg", List.of("loops", "gcd", "primes"), "p.call('run')", "result", "1"),
                new Contestant("ptml", ".ptm", List.of("loops", "calls", "arrays"), "p.run()", "result", unlimited),
                new Contestant("tuga", ".tuga", List.of("loops", "calls", "arrays"), "p.run()", "R", unlimited))) {
            for (String algorithm : language.algorithms()) {

                Times times = measure(watch, language, algorithm);
                String name = language.id() + "/" + algorithm;
                ours.put(name, times);
                table.row(
                        name,
                        Table.seconds(times.whole()[0]),
                        Table.seconds(times.whole()[1]),
                        Table.atMost(times.whole()[0] / times.whole()[1], GOAL),
                        Table.seconds(times.warmed()[0]),
                        Table.seconds(times.warmed()[1]),
                        Table.atMost(times.warmed()[0] / times.warmed()[1], GOAL));
            }
        }
        sieveRate(watch, ours.get("ptml/arrays").warmed()[0]);
    }

    private static void sieveRate(Stopwatch watch, double warmedSeconds) throws Exception {
        Pattern cycles = Pattern.compile("\"cycles\" : (-?\\d+)");
        String state = watch.once(
                        pento("run", file("ptml", "arrays.ptm"), "--headless", "--dump-state", "-"),
                        "",
                        run -> cycles.matcher(run.out()).find())
                .out();
        // The count wraps at 32 bits, and this program stays below twice that much.
        long commands = Integer.toUnsignedLong(Integer.parseInt(
                cycles.matcher(state).results().findFirst().orElseThrow().group(1)));
        new Table(
                        "The PTML sieve, warmed",
                        "commands",
                        "million a second",
                        "times the original's 2.2 million (goal 100)")
                .row(
                        Table.number((double) commands),
                        Table.number(commands / warmedSeconds / 1e6),
                        Table.atLeast(commands / warmedSeconds / ORIGINAL_PTML_COMMANDS_A_SECOND, 100));
    }

    private static Times measure(Stopwatch watch, Contestant language, String algorithm) throws Exception {
        Path program = file(language.id(), algorithm + language.extension());
        long expected = RESULTS.get(algorithm);
        Pattern result = Pattern.compile("\"" + language.variable() + "\" : \"?([-0-9.E]+)");
        Path twin = file("js", algorithm + ".js");
        double[] whole = watch.inTurns(
                List.of(
                        pento("run", program, "--headless", "--frames", language.frames(), "--dump-state", "-"),
                        pento("run", twin, watch.write("print.js", "console.log(result)"))),
                1,
                run -> run.out().strip().equals(Long.toString(expected))
                        || result.matcher(run.out())
                                .results()
                                .anyMatch(found -> Double.parseDouble(found.group(1)) == (double) expected));
        String variable = "p.variables." + language.variable();
        String expression = "(" + variable + " = 0, " + language.once() + ", " + variable + ")";
        return new Times(
                whole,
                watch.warmed(
                        "const p = pento.load(" + PeerBenchmarks.quoted(program.toString()) + ")",
                        List.of(expression, "run()"),
                        Long.toString(expected),
                        twin));
    }

    private static Path file(String folder, String name) {
        return Project.ROOT.resolve("bench").resolve(folder).resolve(name);
    }
}
