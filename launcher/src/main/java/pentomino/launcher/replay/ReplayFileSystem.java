package pentomino.launcher.replay;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.graalvm.polyglot.io.FileSystem;
import pentomino.launcher.files.ForwardingFileSystem;
import pentomino.launcher.files.RealPaths;

/**
 * The host's files as one run of a timeline sees them. A replay reads them as they first were, and writes only to memory.
 * Afterwards the disk may hold saves from frames that were rewound. Those stay as they are, but the program goes on seeing
 * its own version of such a file until it saves it again.
 */
public final class ReplayFileSystem extends ForwardingFileSystem {
    private final FileHistory history;
    private final BooleanSupplier replaying;
    /** What the replay wrote. */
    private final Map<Path, FileState> inMemory = new HashMap<>();
    /** What was written after it, so that the disk is right again. */
    private final Set<Path> onDisk = new HashSet<>();

    ReplayFileSystem(FileHistory history, BooleanSupplier replaying) {
        super(FileSystem.newDefaultFileSystem());
        this.history = history;
        this.replaying = replaying;
    }

    /** For a trial run, whose saves succeed and never reach the disk. */
    public static FileSystem withoutSaving() {
        return new ReplayFileSystem(new FileHistory(new HistoryLimit()), () -> true);
    }

    @Override
    public Path toRealPath(Path path, LinkOption... options) throws IOException {
        return look(path).isPresent() ? real(path) : host.toRealPath(path, options);
    }

    @Override
    public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... options) throws IOException {
        if (look(path).isEmpty()) {
            host.checkAccess(path, modes, options);
        }
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) throws IOException {
        FileState state = look(path).orElse(null);
        if (state == null || (options.length > 0 && Files.isSymbolicLink(toAbsolutePath(path)))) {
            return host.readAttributes(path, attributes, options);
        }
        FileTime time = FileTime.fromMillis(0);
        return Map.of(
                "isRegularFile",
                state instanceof FileState.Content,
                "isDirectory",
                state instanceof FileState.Folder,
                "isSymbolicLink",
                false,
                "isOther",
                false,
                "size",
                state instanceof FileState.Content(byte[] bytes) ? (long) bytes.length : 0L,
                "creationTime",
                time,
                "lastAccessTime",
                time,
                "lastModifiedTime",
                time);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        List<Path> names = history.firstListing(real(folder));
        if (!replaying.getAsBoolean()) {
            return host.newDirectoryStream(folder, filter);
        }
        List<Path> children = new ArrayList<>();
        for (Path name : names) {
            if (filter.accept(folder.resolve(name))) {
                children.add(folder.resolve(name));
            }
        }
        return new DirectoryStream<>() {
            @Override
            public Iterator<Path> iterator() {
                return children.iterator();
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        Path file = real(path);
        if (!options.contains(StandardOpenOption.WRITE) && !options.contains(StandardOpenOption.APPEND)) {
            history.noteRead(file);
            return look(path).orElse(null) instanceof FileState.Content(byte[] bytes)
                    ? new MemoryChannel(bytes, _ -> {})
                    : host.newByteChannel(path, options, attributes);
        }
        if (writesToDisk(file)) {
            return host.newByteChannel(path, options, attributes);
        }
        byte[] before = !options.contains(StandardOpenOption.TRUNCATE_EXISTING)
                        && stateOf(file).orElse(null) instanceof FileState.Content(byte[] bytes)
                ? bytes
                : new byte[0];
        inMemory.put(file, new FileState.Content(before));
        return new MemoryChannel(before, changed -> inMemory.put(file, new FileState.Content(changed)))
                .position(options.contains(StandardOpenOption.APPEND) ? before.length : 0);
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        Path real = real(folder);
        boolean isFromRewoundFrame = stateOf(real).isPresent() && Files.isDirectory(real);
        if (!writesToDisk(real)) {
            inMemory.put(real, new FileState.Folder());
        } else if (!isFromRewoundFrame) {
            host.createDirectory(folder, attributes);
        }
    }

    @Override
    public void delete(Path path) throws IOException {
        Path file = real(path);
        if (writesToDisk(file)) {
            host.delete(path);
        } else {
            removeFromMemory(file);
        }
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        Path from = real(source);
        Path to = real(target);
        boolean toDisk = writesToDisk(from);
        if (writesToDisk(to) && toDisk) {
            host.move(source, target, options);
        } else {
            inMemory.put(to, look(source).orElseThrow(() -> new IOException("a replay cannot move it")));
            removeFromMemory(from);
        }
    }

    /** What the run finds at the path, or nothing if that is whatever the disk has. */
    private Optional<FileState> look(Path path) throws IOException {
        Path file = real(path);
        history.noteLook(file);
        Optional<FileState> state = stateOf(file);
        if (state.orElse(null) instanceof FileState.Missing) {
            throw new NoSuchFileException(path.toString());
        }
        return state;
    }

    private Optional<FileState> stateOf(Path file) {
        boolean diskIsRight = !replaying.getAsBoolean() && (onDisk.contains(file) || !history.wasSaved(file));
        return diskIsRight
                ? Optional.empty()
                : Optional.ofNullable(inMemory.get(file)).or(() -> history.original(file));
    }

    /** Must come before every write. */
    private boolean writesToDisk(Path file) throws IOException {
        history.noteWrite(file);
        if (replaying.getAsBoolean()) {
            return false;
        }
        for (Path place = file; place != null && history.wasSaved(place); place = place.getParent()) {
            onDisk.add(place);
        }
        Path folder = file.getParent();
        if (folder != null && inMemory.get(folder) instanceof FileState.Folder) {
            Files.createDirectories(folder);
        }
        return true;
    }

    private void removeFromMemory(Path file) {
        if (FileHistory.isDraft(file)) {
            inMemory.remove(file);
        } else {
            inMemory.put(file, new FileState.Missing());
        }
    }

    private Path real(Path path) throws IOException {
        return RealPaths.of(toAbsolutePath(path));
    }
}
