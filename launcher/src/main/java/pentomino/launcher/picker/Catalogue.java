package pentomino.launcher.picker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The programs in a folder and its direct subfolders. */
public record Catalogue(Path folder, List<Entry> entries) {
    private static final int MOST_ENTRIES = 2000;

    /** The language is its id; the description may be empty. A file that is saved again makes another entry. */
    public record Entry(Path file, String language, String description, long lastModified) {}

    public static Catalogue of(Path folder) {
        try (Examiner examiner = new Examiner(folder)) {
            List<Entry> entries = new ArrayList<>(entriesIn(folder, examiner, MOST_ENTRIES));
            for (Path child : list(folder)) {
                entries.addAll(entriesIn(child, examiner, MOST_ENTRIES - entries.size()));
            }
            return new Catalogue(folder, entries);
        }
    }

    public static boolean hasProgramsDirectlyIn(Path folder) {
        try (Examiner examiner = new Examiner(folder)) {
            return !entriesIn(folder, examiner, 1).isEmpty();
        }
    }

    private static List<Entry> entriesIn(Path folder, Examiner examiner, int most) {
        return list(folder).stream()
                .filter(Files::isRegularFile)
                .flatMap(file -> examiner.entryFor(file).stream())
                .limit(most)
                .toList();
    }

    /** Empty for what is no folder, or cannot be read. */
    private static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith("."))
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER)
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }
}
