package pentomino.launcher.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/** Where a path really leads. Unlike {@code toRealPath} it serves for files to come, and follows links that dangle. */
public final class RealPaths {
    private static final int MOST_LINKS = 40;

    private RealPaths() {}

    public static Path of(Path absolute) throws IOException {
        Deque<Path> names = new ArrayDeque<>();
        absolute.forEach(names::addLast);
        Path real = absolute.getRoot();
        for (int links = 0; !names.isEmpty(); ) {
            Path next = real.resolve(names.removeFirst()).normalize();
            if (!Files.isSymbolicLink(next)) {
                real = next;
                continue;
            }
            if (++links > MOST_LINKS) {
                throw new IOException("too many levels of symbolic links");
            }
            Path target = Files.readSymbolicLink(next);
            for (int i = target.getNameCount() - 1; i >= 0; i--) {
                names.addFirst(target.getName(i));
            }
            real = target.isAbsolute() ? target.getRoot() : real;
        }
        return real;
    }
}
