package pentomino.tetromino.linker;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pentomino.support.files.FileEntry;

/** The subfolders {@code ts} and {@code mc} of the nearest folder that has both, which end the path of every file below it. */
public final class ProjectFolders {
    private static final List<String> NAMES = List.of("ts", "mc");

    private ProjectFolders() {}

    /** Both folders for the programs in this one, or none. */
    public static List<FileEntry> around(FileEntry folder) {
        try {
            for (Optional<FileEntry> next = Optional.of(folder);
                    next.isPresent();
                    next = next.get().parent()) {
                FileEntry root = next.get();
                if (NAMES.stream().allMatch(name -> hasSubfolder(root, name))) {
                    return NAMES.stream().map(root::resolve).toList();
                }
            }
        } catch (IOException | SecurityException | IllegalArgumentException | UnsupportedOperationException e) {
            // What cannot be reached is not searched.
        }
        return List.of();
    }

    /** A link does not count, or a downloaded program could name any folder to read. */
    private static boolean hasSubfolder(FileEntry root, String name) {
        try {
            FileEntry child = root.resolve(name);
            return child.isFolder() && !child.isLink();
        } catch (SecurityException e) {
            return false;
        }
    }
}
