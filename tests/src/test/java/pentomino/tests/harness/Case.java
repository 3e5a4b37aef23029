package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A black-box case of the {@code pento} command, in the JSON form that docs/contributing.md describes. */
public record Case(String name, Map<String, Object> fields) {
    private static final Set<String> EXPECTATIONS = Set.of(
            "exit",
            "stdout",
            "error_line",
            "problem_lines",
            "advice",
            "stderr_has",
            "state",
            "size",
            "pixels",
            "files");
    private static final Pattern PROBLEM = Pattern.compile(":(\\d+):\\d+: (?:error|warning): ");
    private static final Pattern MESSAGE = Pattern.compile("\\b(?:error|warning|note|help): (.*)");
    private static final double TOLERANCE = 1e-9;

    public static final String SCREENSHOT = "screen.png";

    /** What carries out a case's command. */
    public interface Runner {
        Result run(Sandbox folder, byte[] input, List<String> command) throws IOException;
    }

    public static List<Case> load(Path root, Path file) {
        String stem = root.relativize(file).toString().replaceFirst("\\.json$", "");
        try {
            Object data = JSON.std.anyFrom(file.toFile());
            return data instanceof List<?> cases
                    ? cases.stream()
                            .map(item -> new Case(stem + "/" + map(item).get("name"), map(item)))
                            .toList()
                    : List.of(new Case(stem, map(data)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs the first of the case's files, or else the given program, in the subfolder {@code work} of the scratch folder. */
    public void check(Path scratch, String program) throws IOException {
        check(scratch, program, Sandbox::pentoWithInput);
    }

    public void check(Path scratch, String program, Runner runner) throws IOException {
        Sandbox outside = new Sandbox(scratch);
        Sandbox work = new Sandbox(Files.createDirectories(scratch.resolve("work")));
        Map<String, Object> files = map(fields.getOrDefault("files", Map.of()));
        files.forEach((file, content) -> work.write(file, bytes(content)));
        List<String> command = new ArrayList<>(List.of(
                (String) fields.getOrDefault("command", "run"),
                files.keySet().stream().findFirst().orElse(program)));
        if (!fields.containsKey("command")) {
            command.addAll(List.of(
                    "--headless",
                    "--dump-state",
                    outside.path("state.json").toString(),
                    "--screenshot",
                    outside.path(SCREENSHOT).toString()));
        }
        list(fields.get("args")).forEach(argument -> command.add(withOriginal((String) argument)));
        if (fields.containsKey("keys")) {
            outside.write("keys.txt", bytes(fields.get("keys")));
            command.addAll(List.of("--keys", outside.path("keys.txt").toString()));
        }
        byte[] input = ((String) fields.getOrDefault("stdin", "")).getBytes(StandardCharsets.ISO_8859_1);
        Map<String, Object> expect = map(fields.get("expect"));
        assertThat(EXPECTATIONS).containsAll(expect.keySet());
        checkStreams(expect, runner.run(work, input, command));
        if (expect.containsKey("state")) {
            checkPart(expect.get("state"), outside.json("state.json"), "state");
        }
        if (expect.containsKey("size") || expect.containsKey("pixels")) {
            checkPicture(expect, outside.image(SCREENSHOT));
        }
        map(expect.getOrDefault("files", Map.of()))
                .forEach((file, content) -> assertThat(work.path(file)).hasBinaryContent(bytes(content)));
    }

    private static String withOriginal(String argument) {
        return argument.contains("$ORIGINAL")
                ? argument.replace("$ORIGINAL", Original.folder().toString())
                : argument;
    }

    private static void checkStreams(Map<String, Object> expect, Result result) {
        assertThat(result.status())
                .as("exit status, with standard error:%n%s", result.err())
                .isEqualTo(expect.getOrDefault("exit", 0));
        assertThat(result.err()).doesNotContain(".java:");
        if (expect.containsKey("stdout")) {
            assertThat(result.out()).isEqualTo(expect.get("stdout"));
        }
        if (expect.containsKey("error_line")) {
            assertThat(result.err()).containsPattern(":" + expect.get("error_line") + ":\\d+: error: ");
        }
        if (expect.containsKey("problem_lines")) {
            List<Integer> lines = PROBLEM.matcher(result.err())
                    .results()
                    .map(problem -> Integer.valueOf(problem.group(1)))
                    .distinct()
                    .sorted()
                    .toList();
            assertThat(lines)
                    .as("the lines with problems in:%n%s", result.err())
                    .isEqualTo(expect.get("problem_lines"));
        }
        String messages = MESSAGE.matcher(result.err())
                .results()
                .map(message -> message.group(1))
                .collect(Collectors.joining("\n"));
        list(expect.get("advice")).forEach(text -> assertThat(messages).contains((String) text));
        list(expect.get("stderr_has")).forEach(text -> assertThat(result.err()).containsIgnoringCase((String) text));
    }

    private static void checkPicture(Map<String, Object> expect, BufferedImage image) {
        if (expect.containsKey("size")) {
            checkPart(expect.get("size"), List.of(image.getWidth(), image.getHeight()), "size");
        }
        for (Object item : list(expect.get("pixels"))) {
            List<?> pixel = list(item);
            int colour = image.getRGB((int) pixel.get(0), (int) pixel.get(1));
            assertThat(HexFormat.of().toHexDigits(colour, 6))
                    .as("pixel %s", pixel)
                    .isEqualToIgnoringCase((String) pixel.get(2));
        }
    }

    /** Objects match on the keys given, lists match whole, and fractions to a relative tolerance. */
    private static void checkPart(Object want, Object got, String where) {
        if (want instanceof Map<?, ?> wanted && got instanceof Map<?, ?> found) {
            wanted.forEach((key, value) -> checkPart(value, found.get(key), where + "." + key));
        } else if (want instanceof List<?> wanted && got instanceof List<?> found && wanted.size() == found.size()) {
            IntStream.range(0, wanted.size())
                    .forEach(i -> checkPart(wanted.get(i), found.get(i), where + "[" + i + "]"));
        } else if (want instanceof Number a
                && got instanceof Number b
                && (a instanceof Double || b instanceof Double)) {
            double error = TOLERANCE * Math.max(1, Math.abs(a.doubleValue()));
            assertThat(b.doubleValue()).as(where).isBetween(a.doubleValue() - error, a.doubleValue() + error);
        } else {
            assertThat(got).as(where).isEqualTo(want);
        }
    }

    private static byte[] bytes(Object content) {
        return switch (content) {
            case Map<?, ?> encoded -> Base64.getDecoder().decode((String) encoded.get("base64"));
            case List<?> lines -> bytes(lines.stream().map(line -> line + "\n").collect(Collectors.joining()));
            default -> ((String) content).getBytes(StandardCharsets.UTF_8);
        };
    }

    private static List<?> list(Object value) {
        return value == null ? List.of() : (List<?>) value;
    }

    @SuppressWarnings("unchecked") // JSON objects have string keys
    private static Map<String, Object> map(Object value) {
        return (Map<String, Object>) value;
    }
}
