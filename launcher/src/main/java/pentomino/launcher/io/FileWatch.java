package pentomino.launcher.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that a program has read, and whether someone else has changed one since. It polls, as editors save in so many ways. */
public final class FileWatch {
    private static final String MISSING = "";

    private final Map<Path, String> stamps = new ConcurrentHashMap<>();
    private final Set<Path> written = ConcurrentHashMap.newKeySet();
    private Map<Path, String> changedAtLastLook = Map.of();

    public void noteRead(Path file) {
        stamps.computeIfAbsent(file, FileWatch::stampOf);
    }

    /** A saved score must not restart its game. */
    void noteWritten(Path file) {
        written.add(file);
    }

    /** True once a change has been the same at two looks, so that a file half saved is not taken. */
    public boolean hasSettledChange() {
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

    private static String stampOf(Path file) {
        try {
            return Files.getLastModifiedTime(file) + " " + Files.size(file);
        } catch (IOException e) {
            return MISSING;
        }
    }
}
