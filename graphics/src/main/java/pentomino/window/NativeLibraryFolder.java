package pentomino.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses where libGDX and LWJGL unpack their native libraries. Both start with the temporary folder, and left to
 * themselves they go on to the user's working folder.
 */
final class NativeLibraryFolder {
    private static final String TEMPORARY_FOLDER = "java.io.tmpdir";
    private static final long ROOM_NEEDED = 16L << 20;

    private NativeLibraryFolder() {}

    static void choose() throws NoDisplayException {
        String cache = variable("XDG_CACHE_HOME");
        String home = variable("HOME").isEmpty() ? System.getProperty("user.home") : variable("HOME");
        List<String> candidates = Stream.of(
                        System.getProperty(TEMPORARY_FOLDER),
                        variable("TMPDIR"),
                        (cache.isEmpty() ? home + "/.cache" : cache) + "/pento",
                        variable("XDG_RUNTIME_DIR"))
                .filter(folder -> !folder.isEmpty())
                .distinct()
                .toList();
        String chosen = candidates.stream()
                .filter(NativeLibraryFolder::isUsable)
                .findFirst()
                .orElseThrow(() -> new NoDisplayException(
                        "the window's libraries cannot be unpacked and run in " + String.join(" or ", candidates)
                                + " (TMPDIR can name another folder)",
                        null));
        // The JDK has read this property by now, so only those libraries see the change.
        System.setProperty(TEMPORARY_FOLDER, chosen);
    }

    private static boolean isUsable(String folder) {
        String user = System.getProperty("user.name");
        try {
            Path root = Path.of(folder);
            return root.isAbsolute()
                    && canRunFilesIn(root.resolve("lwjgl_" + user.trim()))
                    && canRunFilesIn(root.resolve("libgdx" + user));
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    private static boolean canRunFilesIn(Path folder) throws IOException {
        Path probe = Files.createDirectories(folder)
                .resolve("probe-" + ProcessHandle.current().pid());
        try {
            // On a file system that is mounted noexec, no file counts as executable.
            return Files.write(probe, new byte[1]).toFile().setExecutable(true)
                    && Files.isExecutable(probe)
                    && folder.toFile().getUsableSpace() >= ROOM_NEEDED;
        } finally {
            Files.deleteIfExists(probe);
        }
    }

    private static String variable(String name) {
        return System.getenv().getOrDefault(name, "");
    }
}
