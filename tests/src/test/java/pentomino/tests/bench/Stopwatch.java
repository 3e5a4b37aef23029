package pentomino.tests.bench;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pentomino.tests.harness.Project;

/** Times whole processes in a scratch folder, and checks the result of every run. */
final class Stopwatch implements AutoCloseable {
    private static final Pattern PEAK_MEMORY = Pattern.compile("VmHWM:\\s+(\\d+) kB");

    /** The peak is of resident memory, and 0 where the system does not tell. Output has one character for each byte. */
    record Run(double seconds, long peakMegabytes, String out, String err) {}

    private final int runs;
    private final Path folder;

    Stopwatch(int runs) throws IOException {
        this.runs = runs;
        this.folder = Files.createTempDirectory("pento-bench");
    }

    static List<String> pento(Object... arguments) {
        return Stream.concat(Stream.of(Project.SCRIPT), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }

    /** A peer's command, which a shell reads, with these arguments after it. */
    static List<String> peer(String command, Object... arguments) {
        return Stream.concat(Stream.of("sh", "-c", "exec " + command + " \"$@\"", "peer"), Stream.of(arguments))
                .map(String::valueOf)
                .toList();
    }

    /** A class of the benchmarks, on the runtime and with the flags of {@code ./pento}. The arguments may start with more flags. */
    static List<String> onPentoRuntime(Object... arguments) {
        Path app = Project.ROOT.resolve("target/app");
        Stream<Object> java = Stream.of(
                app.resolve("runtime/bin/java"),
                "@" + Project.ROOT.resolve("scripts/start/jvm.options"),
                "--module-path",
                app.resolve("modules"),
                "-cp",
                System.getProperty("java.class.path"),
                "-Dpento.root=" + Project.ROOT);
        return Stream.concat(java, Stream.of(arguments)).map(String::valueOf).toList();
    }

    static void require(boolean correct, String what) {
        if (!correct) {
            throw new IllegalStateException("wrong result: " + what);
        }
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        return Files.writeString(path(name), text, StandardCharsets.ISO_8859_1);
    }

    /** The median run. */
    Run median(List<String> command, String input, Predicate<Run> correct) throws Exception {
        List<Run> all = new ArrayList<>();
        for (int i = 0; i < runs; i++) {
            all.add(once(command, input, correct));
        }
        return all.stream()
                .sorted(Comparator.comparingDouble(Run::seconds))
                .toList()
                .get(runs / 2);
    }

    /** The median seconds of each command. They take turns, for so many times the usual number of runs. */
    double[] inTurns(List<List<String>> commands, int times, Predicate<Run> correct) throws Exception {
        return inTurns(commands, "", times, correct);
    }

    double[] inTurns(List<List<String>> commands, String input, int times, Predicate<Run> correct) throws Exception {
        double[][] seconds = new double[commands.size()][runs * times];
        for (int turn = 0; turn < runs * times; turn++) {
            for (int i = 0; i < commands.size(); i++) {
                seconds[i][turn] = once(commands.get(i), input, correct).seconds();
            }
        }
        return Arrays.stream(seconds)
                .mapToDouble(all -> Arrays.stream(all).sorted().toArray()[all.length / 2])
                .toArray();
    }

    /** The median seconds of each JavaScript expression. They take turns, again and again, in one process. */
    double[] warmed(String setUp, List<String> expressions, String expected, Object... files) throws Exception {
        Path driver = write(
                "driver.js",
                setUp + "; const contestants = [() => " + String.join(", () => ", expressions) + "]; const rounds = "
                        + runs);
        List<String> command = new ArrayList<>(pento("run", "--headless", "--allow-files"));
        Stream.concat(Stream.of(files), Stream.of(driver, Project.ROOT.resolve("bench/warmed.js")))
                .map(String::valueOf)
                .forEach(command::add);
        Run run = once(command, "", done -> done.out().lines().allMatch(line -> line.endsWith(" " + expected)));
        return IntStream.range(0, expressions.size())
                .mapToDouble(index -> run.out()
                        .lines()
                        .filter(line -> line.startsWith(index + " "))
                        .mapToDouble(line -> Double.parseDouble(line.split(" ", 3)[1]) / 1000)
                        .sorted()
                        .toArray()[runs / 2])
                .toArray();
    }

    Run once(List<String> command, String input, Predicate<Run> correct) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(write("in", input).toFile())
                .redirectOutput(path("out").toFile())
                .redirectError(path("err").toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakMegabytes(process));
        }
        Run run = new Run((System.nanoTime() - start) / 1e9, peak, read("out"), read("err"));
        require(
                process.exitValue() == 0 && correct.test(run),
                command + "\n" + run.err()
                        + run.out().substring(0, Math.min(500, run.out().length())));
        return run;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private String read(String name) throws IOException {
        return Files.readString(path(name), StandardCharsets.ISO_8859_1);
    }

    private static long peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK_MEMORY.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Long.parseLong(peak.group(1)) * 1024 / 1_000_000 : 0;
        } catch (IOException e) {
            return 0;
        }
    }
}
