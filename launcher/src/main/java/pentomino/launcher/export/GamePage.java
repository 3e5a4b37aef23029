package pentomino.launcher.export;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.UsageError;
import pentomino.support.text.Json;

/** A game in the page's template. {@code assemblePage} in {@code packing.js} does the same in a browser. */
final class GamePage {
    private static final int FORMAT = 1;
    private static final Pattern PLACEHOLDER = Pattern.compile("@(title|game)@");

    /** A fixed time, so that the same game makes the same zip file. */
    private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private GamePage() {}

    /** The settings are the members of {@code Game} in {@code types.d.ts}, but for its files. */
    static byte[] html(String title, Map<String, Object> settings, Map<String, byte[]> files) {
        Map<String, Object> game = new LinkedHashMap<>(Map.of("version", FORMAT));
        game.putAll(settings);
        game.put(
                "files",
                files.entrySet().stream()
                        .map(file -> new TreeMap<>(Map.of("path", file.getKey(), "data", packed(file.getValue()))))
                        .toList());
        Map<String, String> parts = Map.of(
                "title", title.replace("&", "&amp;").replace("<", "&lt;"),
                "game", Json.of(game).replace("<", "\\u003c"));
        return PLACEHOLDER
                .matcher(template())
                .replaceAll(found -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(found.group(1)))))
                .getBytes(StandardCharsets.UTF_8);
    }

    static byte[] zipped(byte[] html) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            ZipEntry entry = new ZipEntry("index.html");
            entry.setTimeLocal(ZIP_TIME);
            zip.putNextEntry(entry);
            zip.write(html);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    private static String packed(byte[] content) {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(gzipped.toByteArray());
    }

    private static String template() {
        Path file = Path.of(System.getProperty("pento.web", "web"), "page.html");
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UsageError("cannot read the engine for browsers, " + file + ": " + FileErrors.reason(e)
                    + "\nnote: in a checkout, `./pento export` builds it");
        }
    }
}
