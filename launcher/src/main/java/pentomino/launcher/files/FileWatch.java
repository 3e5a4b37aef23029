package pentomino.launcher.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import pentomino.support.files.ProgramFiles;

/**
 * The files that a program has read or looked for, and whether someone else has changed or made one since. It polls, as
 * editors save in so many ways.
 */
public final class FileWatch {
    private static final String MISSING = "";
    private static final int MOST_FILES = 10_000;

    private final Map<Path, String> stamps = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> listings = new ConcurrentHashMap<>();
    private final Set<Path> written = ConcurrentHashMap.newKeySet();
    private Map<Path, String> changedAtLastLook = Map.of();

    /** The file need not exist. */
    public void noteRead(Path file) {
        if (stamps.size() < MOST_FILES && !ProgramFiles.isDraftName(String.valueOf(file.getFileName()))) {
            stamps.computeIfAbsent(file, FileWatch::stampOf);
        }
    }

    /** A new file in the folder will count if it has the extension of one that was read. */
    void noteListed(Path folder) {
        listings.computeIfAbsent(folder, FileWatch::namesIn);
    }

    /** A saved score must not restart its game. */
    void noteWritten(Path file) {
        if (written.size() < MOST_FILES && !ProgramFiles.isDraftName(String.valueOf(file.getFileName()))) {
            written.add(file);
        }
    }

    /** True once a change has been the same at two looks, so that a file half saved is not taken. */
    public boolean hasSettledChange() {
        watchNewFiles();
        Map<Path, String> changed = new HashMap<>();
        stamps.forEach((file, stamp) -> {
            String now = stampOf(file);
            if (!now.equals(stamp) && !now.equals(MISSING) && !written.contains(file)) {
                changed.put(file, now);
            }
        });
        boolean settled = !changed.isEmpty() && changed.equals(changedAtLastLook);
        changedAtLastLook = changed;
        if (settled) {
            stamps.putAll(changed);
        }
        return settled;
    }

    private void watchNewFiles() {
        Set<String> extensions = stamps.keySet().stream()
                .map(file -> extensionOf(file.toString()))
                .collect(Collectors.toSet());
        listings.forEach((folder, known) -> namesIn(folder).stream()
                .filter(name ->
                        !known.contains(name) && !name.startsWith(".") && extensions.contains(extensionOf(name)))
                .forEach(name -> stamps.putIfAbsent(folder.resolve(name), MISSING)));
    }

    private static String extensionOf(String name) {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    private static Set<String> namesIn(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? Set.of() : Set.copyOf(Arrays.asList(names));
    }

    /** A folder has none, or every file made in it would be a change. */
    private static String stampOf(Path file) {
        try {
            return Files.isDirectory(file) ? MISSING : Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException e) {
            return MISSING;
        }
    }
}
