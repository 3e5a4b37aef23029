package pentomino.launcher.export;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.UsageError;
import pentomino.support.text.Json;

/** A game and its engine in the page's template. {@code page-format.js} describes the form, and writes it in a browser. */
final class GamePage {
    private static final int FORMAT = 2;
    private static final int MOST_BYTES_BESIDE_FILES = 1 << 20;
    private static final Pattern PLACEHOLDER = Pattern.compile("@(title|game|engine)@");

    /** A fixed time, so that the same game makes the same zip file. */
    private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final String title;
    private final String template = new String(built("page.html"), StandardCharsets.UTF_8);
    private final byte[] engine;
    private final byte[] game;
    private final long mostBytes;

    /** The settings are the members of {@code Game} in {@code types.d.ts}, but for its language and files. */
    GamePage(String title, String language, Map<String, Object> settings, Map<String, byte[]> files) {
        Map<String, Object> header = new TreeMap<>(settings);
        header.put("version", FORMAT);
        header.put("language", language);
        header.put(
                "files",
                files.entrySet().stream()
                        .map(file -> new TreeMap<>(Map.of("path", file.getKey(), "size", file.getValue().length)))
                        .toList());
        List<byte[]> pieces = new ArrayList<>(files.values());
        pieces.addFirst((Json.of(header) + '\0').getBytes(StandardCharsets.UTF_8));
        this.title = title;
        this.engine = gzipped(List.of(built(language + ".js")));
        this.game = gzipped(pieces);
        this.mostBytes = MOST_BYTES_BESIDE_FILES
                + files.values().stream().mapToLong(file -> file.length).sum();
    }

    /** Java's UTF-16 starts with a byte-order mark, which a browser believes over what any server says. */
    byte[] html() {
        return Optional.of(filled(Base64.getEncoder()::encodeToString, StandardCharsets.UTF_8))
                .filter(ordinary -> ordinary.length <= mostBytes)
                .orElseGet(() -> filled(DenseText::of, StandardCharsets.UTF_16));
    }

    byte[] zipped() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(file)) {
            ZipEntry entry = new ZipEntry("index.html");
            entry.setTimeLocal(ZIP_TIME);
            zip.putNextEntry(entry);
            zip.write(html());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    /** It writes piece by piece, since the heap has no room for many copies of a large game. */
    private byte[] filled(Function<byte[], String> asText, Charset charset) {
        ByteArrayOutputStream page = new ByteArrayOutputStream(game.length / 3 * 4 + MOST_BYTES_BESIDE_FILES);
        try (Writer out = new BufferedWriter(new OutputStreamWriter(page, charset))) {
            for (String piece : PLACEHOLDER.splitWithDelimiters(template, 0)) {
                out.write(
                        switch (piece) {
                            case "@title@" -> title.replace("&", "&amp;").replace("<", "&lt;");
                            case "@game@" -> asText.apply(game);
                            case "@engine@" -> asText.apply(engine);
                            default -> piece;
                        });
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return page.toByteArray();
    }

    private static byte[] gzipped(List<byte[]> pieces) {
        ByteArrayOutputStream gzipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzipped)) {
            for (byte[] piece : pieces) {
                out.write(piece);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return gzipped.toByteArray();
    }

    private static byte[] built(String name) {
        Path file = Path.of(System.getProperty("pento.web", "web"), name);
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UsageError("cannot read the engine for browsers, " + file + ": " + FileErrors.reason(e)
                    + "\nnote: in a checkout, `./pento export` builds it");
        }
    }
}
