package pentomino.launcher.files;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graalvm.polyglot.io.FileSystem;
import org.jspecify.annotations.Nullable;
import pentomino.support.cli.HostEntry;
import pentomino.support.files.FileEntry;
import pentomino.support.files.ProgramFiles;

/** The host's files, of which a program reaches only its own folder and what the command line names. */
public final class ConfinedFileSystem extends ForwardingFileSystem {
    private enum Need {
        /** To know that it is there. The folders above a reachable place allow that much. */
        LOOK,
        LIST,
        READ,
        WRITE
    }

    private final Path workingFolder;
    private final List<Path> readable = new ArrayList<>();
    private final List<Path> writable = new ArrayList<>();
    private final Map<Path, Path> saveFolders = new HashMap<>();
    private final Set<Path> implied = ConcurrentHashMap.newKeySet();
    private Function<Path, List<Path>> impliedFolders = _ -> List.of();
    private @Nullable FileWatch watch;
    private Consumer<Path> readListener = _ -> {};
    private boolean confined = true;
    private boolean readOnly;

    public ConfinedFileSystem(Path workingFolder) {
        this(workingFolder, FileSystem.newDefaultFileSystem());
    }

    public ConfinedFileSystem(Path workingFolder, FileSystem host) {
        super(host);
        this.workingFolder = workingFolder;
        host.setCurrentWorkingDirectory(workingFolder);
    }

    /** Tells the watch of every file that a program reaches from now on. */
    public void reportTo(FileWatch fileWatch) {
        watch = fileWatch;
    }

    /** Tells the listener of every file that is opened for reading from now on, by the absolute path that was asked for. */
    public void reportReadsTo(Consumer<Path> listener) {
        readListener = listener;
    }

    public void allowEverything() {
        confined = false;
    }

    public void forbidWriting() {
        readOnly = true;
    }

    /** Allows reading the file, or all that is below the folder. */
    public void allowReading(Path path) throws IOException {
        readable.add(RealPaths.of(workingFolder.resolve(path)));
    }

    /** From now on, whoever may read a file may also read the real folders that this gives for it. */
    public void allowReadingWithEachFile(Function<Path, List<Path>> foldersOfRealFile) {
        impliedFolders = foldersOfRealFile;
    }

    public void allowWriting(Path path) throws IOException {
        allowReading(path);
        writable.add(readable.getLast());
    }

    /** Sends what is written below a read-only folder to another, whose files then hide the first one's. */
    public void redirectSaves(Path realFolder, Path saveFolder) throws IOException {
        allowWriting(saveFolder);
        saveFolders.put(realFolder, writable.getLast());
    }

    /** A file or a folder as far as a program could reach it, for a command that has no context. */
    public FileEntry entry(Path file, String path) {
        return new HostEntry(file, path, (reached, opens) -> checked(reached, opens ? Need.READ : Need.LOOK));
    }

    @Override
    public Path toRealPath(Path path, LinkOption... options) throws IOException {
        return host.toRealPath(checked(path, Need.LOOK), options);
    }

    @Override
    public void checkAccess(Path path, Set<? extends AccessMode> modes, LinkOption... options) throws IOException {
        host.checkAccess(checked(path, Need.LOOK), modes, options);
    }

    @Override
    public Map<String, Object> readAttributes(Path path, String attributes, LinkOption... options) throws IOException {
        return host.readAttributes(checked(path, Need.LOOK), attributes, options);
    }

    @Override
    public DirectoryStream<Path> newDirectoryStream(Path folder, DirectoryStream.Filter<? super Path> filter)
            throws IOException {
        return host.newDirectoryStream(checked(folder, Need.LIST), filter);
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        boolean readsOnly = options.stream().allMatch(option -> option == StandardOpenOption.READ);
        return host.newByteChannel(checked(path, readsOnly ? Need.READ : Need.WRITE), options, attributes);
    }

    @Override
    public void createDirectory(Path folder, FileAttribute<?>... attributes) throws IOException {
        host.createDirectory(checked(folder, Need.WRITE), attributes);
    }

    @Override
    public void delete(Path path) throws IOException {
        host.delete(checked(path, Need.WRITE));
    }

    @Override
    public void move(Path source, Path target, CopyOption... options) throws IOException {
        host.move(checked(source, Need.WRITE), checked(target, Need.WRITE), options);
    }

    /** The path for the host to use, if the program may. */
    private Path checked(Path path, Need need) throws IOException {
        Path real = RealPaths.of(host.toAbsolutePath(path));
        boolean allowed = (need == Need.WRITE ? writable.stream() : Stream.concat(readable.stream(), implied.stream()))
                .anyMatch(place -> real.startsWith(place)
                        || isDraftOf(real, place)
                        || (need == Need.LOOK && place.startsWith(real)));
        if (readOnly && need == Need.WRITE) {
            throw new SecurityException("nothing may be written now");
        }
        if (confined && !allowed) {
            throw new SecurityException("it is outside the program's folder (--allow-files allows that)");
        }
        if (confined && need == Need.READ && implied.stream().noneMatch(real::startsWith)) {
            implied.addAll(impliedFolders.apply(real));
        }
        if (need == Need.READ) {
            readListener.accept(host.toAbsolutePath(path));
        }
        if (watch != null) {
            switch (need) {
                case WRITE -> watch.noteWritten(real);
                case LIST -> watch.noteListed(real);
                case LOOK, READ -> watch.noteRead(real);
            }
        }
        return savedCopyOf(real, need).orElse(path);
    }

    private Optional<Path> savedCopyOf(Path real, Need need) throws IOException {
        for (Map.Entry<Path, Path> folders : saveFolders.entrySet()) {
            if (real.startsWith(folders.getKey())) {
                Path copy = folders.getValue().resolve(folders.getKey().relativize(real));
                if (need == Need.WRITE) {
                    Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                }
                return Optional.of(copy).filter(saved -> need == Need.WRITE || isSavedFile(saved));
            }
        }
        return Optional.empty();
    }

    private boolean isSavedFile(Path saved) {
        try {
            return Boolean.TRUE.equals(
                    host.readAttributes(saved, "basic:isRegularFile").get("isRegularFile"));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean isDraftOf(Path path, Path file) {
        return file.getParent() != null
                && file.getParent().equals(path.getParent())
                && !Files.isDirectory(file)
                && ProgramFiles.isDraftName(
                        path.getFileName().toString(), file.getFileName().toString());
    }
}
