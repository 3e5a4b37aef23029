package pentomino.tests.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ./build bench}: prints Markdown tables. A wrong result ends it; a missed goal is only marked. */
@Command(
        name = "./build bench",
        sortOptions = false,
        usageHelpWidth = 110,
        description = "Measures pento beside its peers. A group whose peer is not given is left out.")
public final class Benchmarks implements Callable<Integer> {
    enum Group {
        BRAINFUCK,
        ALGORITHMS,
        WIDE,
        CALLS,
        CGL,
        TABLES,
        COMPUTER,
        START,
        GAMES,
        WINDOW,
        REWIND,
        GROWTH,
        WEB,
        EDITOR
    }

    @Parameters(paramLabel = "GROUP", description = "Any of ${COMPLETION-CANDIDATES}; by default all.")
    private List<Group> groups = new ArrayList<>(List.of(Group.values()));

    @Option(names = "--runs", paramLabel = "N", description = "Runs to take the median of (default: 5).")
    private int runs = 5;

    @Option(names = "--brainfuck-peer", paramLabel = "COMMAND", description = "Runs the Brainfuck file given after it.")
    private String brainfuckPeer;

    @Option(
            names = "--brainfuck-programs",
            paramLabel = "DIR",
            description = "Holds Mandelbrot, Factor, Collatz and Counter, each as .b, .out and perhaps .in.")
    private Path brainfuckPrograms;

    @Option(
            names = "--cgl-peer",
            paramLabel = "COMMAND",
            description = "Given FILE WIDTH HEIGHT TICKS, runs that and prints $checksum.")
    private String cglPeer;

    @Option(
            names = "--tables-peer",
            paramLabel = "COMMAND",
            description = "Writes the .lut files into the folder given after it. It is run once.")
    private String tablesPeer;

    @Option(
            names = "--computer-peer",
            paramLabel = "COMMAND",
            description =
                    "Given N, runs the Tetris game for N cycles with no devices. It prints the seconds that those took, a space, and the array in hexadecimal.")
    private String computerPeer;

    @Option(
            names = "--structures",
            paramLabel = "DIR",
            description = "The Tetris computer's folder that holds ts, luts, mc and asm.")
    private Path structures;

    @Mixin
    private WideBenchmarks wide = new WideBenchmarks();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Benchmarks())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        try (Stopwatch watch = new Stopwatch(runs)) {
            for (Group group : groups) {
                run(group, watch);
            }
        }
        return 0;
    }

    private void run(Group group, Stopwatch watch) throws Exception {
        switch (group) {
            case BRAINFUCK -> {
                if (brainfuckPeer != null && brainfuckPrograms != null) {
                    PeerBenchmarks.brainfuck(watch, brainfuckPeer, brainfuckPrograms.toAbsolutePath());
                }
            }
            case TABLES -> {
                if (structures != null) {
                    PeerBenchmarks.tables(watch, Optional.ofNullable(tablesPeer), structures.toAbsolutePath());
                }
            }
            case COMPUTER -> {
                if (structures != null) {
                    ComputerBenchmarks.run(watch, Optional.ofNullable(computerPeer), structures.toAbsolutePath(), runs);
                }
            }
            case CGL -> PeerBenchmarks.cgl(watch, Optional.ofNullable(cglPeer));
            case ALGORITHMS -> AlgorithmBenchmarks.run(watch);
            case WIDE -> wide.run(watch);
            case CALLS -> CallBenchmarks.run(watch);
            case START -> ConsoleBenchmarks.start(watch);
            case GAMES -> ConsoleBenchmarks.headless(watch);
            case WINDOW -> ConsoleBenchmarks.windowed(watch);
            case REWIND -> RewindBenchmarks.run(watch);
            case WEB -> WebBenchmarks.run(runs);
            case GROWTH -> GrowthBenchmarks.run(watch);
            case EDITOR -> EditorBenchmarks.run(watch);
        }
    }
}
