package pentomino.launcher.picker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pentomino.launcher.run.ProgramFile;
import pentomino.launcher.run.Workspace;
import pentomino.support.text.SourceText;

/** The programs in a folder and its direct subfolders. */
public record Catalogue(Path folder, List<Entry> entries) {
    private static final int MOST_ENTRIES = 2000;
    private static final int OPENING_BYTES = 4096;
    private static final int OPENING_LINES = 5;
    /** A comment in any of the languages. After #, a blank tells it from a CGL shape. */
    private static final Pattern COMMENT = Pattern.compile("\\s*(?://+|#+\\s|;+|\"|/\\*+)\\s*(\\p{L}.*?)(?:\\*/)?\\s*");

    private static final Pattern PROSE = Pattern.compile("\\p{L}+:?( [\\p{L}0-9':;]+){3,}.*");

    /** The language is its id; the description is the file's first comment, if it has one. */
    public record Entry(Path file, String language, String description) {}

    public static Catalogue of(Path folder) {
        List<Entry> entries = new ArrayList<>(entriesIn(folder));
        for (Path child : list(folder)) {
            if (Files.isDirectory(child) && entries.size() < MOST_ENTRIES) {
                entries.addAll(entriesIn(child));
            }
        }
        return new Catalogue(folder, entries);
    }

    public static boolean hasProgramsDirectlyIn(Path folder) {
        return !entriesIn(folder).isEmpty();
    }

    private static List<Entry> entriesIn(Path folder) {
        return list(folder).stream()
                .filter(Files::isRegularFile)
                .flatMap(file -> entryFor(file).stream())
                .limit(MOST_ENTRIES)
                .toList();
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static Optional<Entry> entryFor(Path file) {
        return ProgramFile.of(file.toString()).findLanguage().flatMap(language -> {
            String opening = openingOf(file);
            return isProgram(file, language, opening)
                    ? Optional.of(new Entry(file, language, describe(opening)))
                    : Optional.empty();
        });
    }

    /** Most .js and .txt files have nothing to do with this console. */
    private static boolean isProgram(Path file, String language, String opening) {
        if (language.equals(Workspace.JAVASCRIPT)) {
            return opening.contains("pento.");
        }
        boolean plainText = file.toString().toLowerCase(Locale.ROOT).endsWith(".txt");
        return !plainText
                || (!opening.isBlank()
                        && Preview.faultsOf(file)
                                < Math.ceilDiv(
                                        opening.lines()
                                                .filter(line -> !line.isBlank())
                                                .count(),
                                        4));
    }

    private static String openingOf(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(OPENING_BYTES);
            int end = bytes.length;
            // A cut through a UTF-8 character would make all of it look like Windows-1252.
            while (bytes.length == OPENING_BYTES && end > 1 && (bytes[end - 1] < 0 || end % 2 != 0)) {
                end--;
            }
            return SourceText.decode(Arrays.copyOf(bytes, end)).text();
        } catch (IOException e) {
            return "";
        }
    }

    private static String describe(String opening) {
        return opening.lines()
                .limit(OPENING_LINES)
                .map(COMMENT::matcher)
                .filter(Matcher::matches)
                .map(comment -> comment.group(1))
                .findFirst()
                .or(() -> opening.lines().findFirst().filter(PROSE.asMatchPredicate()))
                .orElse("");
    }
}
