package pentomino.launcher.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pentomino.support.files.ProgramFiles;

/** Each file as it was when a program first reached it, by its real path. */
final class FileHistory {
    private final HistoryLimit limit;
    private final Map<Path, FileState> originals = new HashMap<>();
    private final Map<Path, List<Path>> listings = new HashMap<>();
    private final Set<Path> saved = new HashSet<>();

    FileHistory(HistoryLimit limit) {
        this.limit = limit;
    }

    Optional<FileState> original(Path file) {
        return Optional.ofNullable(originals.get(file));
    }

    /** Whether a program has written to the path, in any run. */
    boolean wasSaved(Path file) {
        return saved.contains(file);
    }

    /** A search looks at many files that it never reads, so only an absence is kept. */
    void noteLook(Path file) {
        if (isNew(file) && Files.notExists(file) && limit.take(file.toString().length())) {
            originals.put(file, new FileState.Missing());
        }
    }

    void noteRead(Path file) {
        noteLook(file);
        if (!isNew(file) || Files.isDirectory(file)) {
            return;
        }
        try {
            if (!Files.isRegularFile(file)) {
                limit.noteGap("the program has read a pipe or a device");
            } else if (limit.take(Files.size(file))) {
                originals.put(file, new FileState.Content(Files.readAllBytes(file)));
            }
        } catch (IOException e) {
            // The program's own attempt is about to fail too, and so will a replay's.
        }
    }

    /** Must come before the write. */
    void noteWrite(Path file) {
        noteRead(file);
        if (originals.containsKey(file)) {
            saved.add(file);
        }
    }

    /** The names that a folder had at the first listing, which may be this one. */
    List<Path> firstListing(Path folder) throws IOException {
        List<Path> names = listings.get(folder);
        if (names == null) {
            try (Stream<Path> children = Files.list(folder)) {
                names = children.map(Path::getFileName).toList();
            }
            listings.put(folder, names);
        }
        return names;
    }

    /** Lets the next run see what was edited. What programs saved is no edit, and stays as it first was. */
    void forgetUnsaved() {
        listings.clear();
        originals.forEach((file, state) -> {
            if (!wasSaved(file) && state instanceof FileState.Content(byte[] bytes)) {
                limit.giveBack(bytes.length);
            }
        });
        originals.keySet().retainAll(saved);
    }

    private boolean isNew(Path file) {
        return !originals.containsKey(file) && limit.gap().isEmpty() && !isDraft(file);
    }

    static boolean isDraft(Path file) {
        return ProgramFiles.isDraftName(String.valueOf(file.getFileName()));
    }
}
