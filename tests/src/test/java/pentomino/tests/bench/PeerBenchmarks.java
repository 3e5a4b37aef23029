package pentomino.tests.bench;

import static pentomino.tests.bench.Stopwatch.peer;
import static pentomino.tests.bench.Stopwatch.pento;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pentomino.tests.harness.Project;

/** The comparisons with implementations from outside the project. */
final class PeerBenchmarks {
    private static final int CGL_TICKS = 10_000;
    private static final int CGL_PEER_TICKS = 100;

    private record CglWork(String name, int width, int height, long peerChecksum, long checksum) {}

    private PeerBenchmarks() {}

    static void brainfuck(Stopwatch watch, String peerCommand, Path programs) throws Exception {
        Table table = new Table(
                "Brainfuck",
                "program",
                "peer",
                "whole process",
                "times the peer",
                "warmed",
                "times the peer",
                "as drops, whole process",
                "times the Brainfuck (goal 1.15)");
        double product = 1;
        List<String> names = List.of("Mandelbrot", "Factor", "Collatz", "Counter");
        for (String name : names) {
            Path program = programs.resolve(name + ".b");
            String input = Files.exists(programs.resolve(name + ".in"))
                    ? Files.readString(programs.resolve(name + ".in"), StandardCharsets.ISO_8859_1)
                    : "";
            String output = Files.readString(programs.resolve(name + ".out"), StandardCharsets.ISO_8859_1);
            Predicate<Stopwatch.Run> correct = run -> run.out().equals(output);
            Path drops = watch.write(
                    "drops.tsc",
                    watch.once(
                                    pento("tetriscript", "assemble", program),
                                    "",
                                    run -> !run.out().isEmpty())
                            .out());

            double[] seconds = watch.inTurns(
                    List.of(peer(peerCommand, program), pento("run", program), pento("run", drops)), input, 1, correct);
            double theirs = seconds[0];
            double whole = seconds[1];
            double asDrops = seconds[2];
            String setUp = "const program = pento.load(" + quoted(program.toString()) + "), input = " + quoted(input)
                    + ", output = " + quoted(output);
            double warmed = watch.warmed(setUp, List.of("program(input) === output"), "true")[0];
            product *= warmed / theirs;
            table.row(
                    name,
                    Table.seconds(theirs),
                    Table.seconds(whole),
                    name.equals("Mandelbrot")
                            ? Table.atMost(whole / theirs, 4.5) + ", goal 4.5"
                            : Table.number(whole / theirs),
                    Table.seconds(warmed),
                    Table.number(warmed / theirs),
                    Table.seconds(asDrops),
                    Table.atMost(asDrops / whole, 1.15));
        }
        table.row(
                "geometric mean",
                "",
                "",
                "",
                "",
                Table.atMost(Math.pow(product, 1.0 / names.size()), 1.3) + ", goal 1.3",
                "",
                "");
    }

    static void cgl(Stopwatch watch, Optional<String> peerCommand) throws Exception {
        Table table = new Table(
                "CGL beside its original",
                "program",
                "10,000 ticks, whole process",
                "ticks a second",
                "the original's",
                "times the original (goal 500)");
        for (CglWork work : List.of(
                new CglWork("mandelbrot", 30, 30, 37868811, 24480659),
                new CglWork("sprites", 96, 64, 86101608, 40004664))) {
            Path program = Project.ROOT.resolve("bench/cgl/" + work.name() + ".cg");
            List<String> command = pento(
                    "run",
                    program,
                    work.width(),
                    work.height(),
                    30,
                    "--headless",
                    "--frames",
                    CGL_TICKS,
                    "--dump-state",
                    "-");
            double ours = watch.median(command, "", run -> run.out().contains("\"checksum\" : " + work.checksum()))
                    .seconds();
            double theirRate = Double.NaN;
            if (peerCommand.isPresent()) {
                List<String> theirs = peer(peerCommand.get(), program, work.width(), work.height(), CGL_PEER_TICKS);
                theirRate = CGL_PEER_TICKS
                        / watch.once(theirs, "", run -> run.out().contains(Long.toString(work.peerChecksum())))
                                .seconds();
            }
            table.row(
                    work.name(),
                    Table.seconds(ours),
                    Table.number(CGL_TICKS / ours),
                    peerCommand.isPresent() ? Table.number(theirRate) : "",
                    peerCommand.isPresent() ? Table.atLeast(CGL_TICKS / ours / theirRate, 500) : "");
        }
    }

    static void tables(Stopwatch watch, Optional<String> peerCommand, Path structures) throws Exception {
        Table table = new Table(
                "TetrominoScript tables",
                "tables",
                "whole process",
                "peak memory",
                "the original's generator",
                "times faster (goal 60)");
        List<Path> expected = Project.filesBelow(structures.resolve("luts")).stream()
                .filter(file -> file.toString().endsWith(".lut"))
                .toList();
        Set<String> wanted = expected.stream()
                .map(file -> file.getFileName().toString().replace(".lut", ".t"))
                .collect(Collectors.toSet());
        Path folder = Files.createDirectories(watch.path("luts"));
        List<String> command = new ArrayList<>(
                pento("tetromino", "table", "--tetromino.Path=" + structures.resolve("ts"), "--lut-dir", folder));
        Project.filesBelow(structures.resolve("ts")).stream()
                .filter(file -> wanted.contains(file.getFileName().toString()))
                .map(Path::toString)
                .forEach(command::add);
        Predicate<Stopwatch.Run> correct =
                run -> expected.stream().allMatch(file -> takeIfEqual(folder.resolve(file.getFileName()), file));
        Stopwatch.Run ours = watch.median(command, "", correct);
        double theirs = peerCommand.isPresent()
                ? watch.once(peer(peerCommand.get(), folder), "", correct).seconds()
                : Double.NaN;
        table.row(
                expected.size(),
                Table.seconds(ours.seconds()),
                ours.peakMegabytes() + " MB",
                peerCommand.isPresent() ? Table.seconds(theirs) : "",
                peerCommand.isPresent() ? Table.atLeast(theirs / ours.seconds(), 60) : "");
    }

    /** Removes the file, so that the next run has to write it again. */
    private static boolean takeIfEqual(Path written, Path expected) {
        try {
            return Files.mismatch(written, expected) < 0 && Files.deleteIfExists(written);
        } catch (IOException e) {
            return false;
        }
    }

    static String quoted(String text) {
        return text.chars()
                .mapToObj(character -> String.format(Locale.ROOT, "\\u%04x", character))
                .collect(Collectors.joining("", "'", "'"));
    }
}
