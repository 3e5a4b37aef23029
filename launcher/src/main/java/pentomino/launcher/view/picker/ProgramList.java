package pentomino.launcher.view.picker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The programs in a folder and its direct subfolders: the games, and then the others by language. */
public record ProgramList(Path folder, List<Entry> entries) {
    private static final int MOST_ENTRIES = 2000;

    /** The language is its id; the description may be empty. A file that is saved again makes another entry. */
    public record Entry(Path file, String language, String description, boolean isGame, long lastModified) {
        String group() {
            return isGame ? "games" : language;
        }
    }

    public static ProgramList of(Path folder) {
        try (ProgramScanner scanner = new ProgramScanner(folder)) {
            List<Entry> entries = new ArrayList<>(entriesIn(folder, scanner, MOST_ENTRIES));
            for (Path child : list(folder)) {
                entries.addAll(entriesIn(child, scanner, MOST_ENTRIES - entries.size()));
            }
            entries.sort(Comparator.comparing(entry -> entry.isGame() ? "" : entry.language()));
            return new ProgramList(folder, entries);
        }
    }

    public static boolean hasProgramsDirectlyIn(Path folder) {
        try (ProgramScanner scanner = new ProgramScanner(folder)) {
            return !entriesIn(folder, scanner, 1).isEmpty();
        }
    }

    private static List<Entry> entriesIn(Path folder, ProgramScanner scanner, int most) {
        return list(folder).stream()
                .filter(Files::isRegularFile)
                .flatMap(file -> scanner.entryFor(file).stream())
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
