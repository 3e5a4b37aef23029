package pentomino.launcher.io;

import java.io.IOException;
import java.net.URI;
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
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graalvm.polyglot.io.FileSystem;
import pentomino.support.text.ProgramFiles;

/** The host's files, of which a program reaches only its own folder and what the command line names. */
public final class ConfinedFileSystem implements FileSystem {
    private enum Need {
        /** To know that it is there. The folders above a reachable place allow that much. */
        LOOK,
        READ,
        WRITE
    }

    private final FileSystem host = FileSystem.newDefaultFileSystem();
    private final Path workingFolder;
    private final List<Path> readable = new ArrayList<>();
    private final List<Path> writable = new ArrayList<>();
    private final FileWatch watch;
    private boolean confined = true;
    private boolean readOnly;

    public ConfinedFileSystem(Path workingFolder, FileWatch watch) {
        this.watch = watch;
        this.workingFolder = workingFolder;
        host.setCurrentWorkingDirectory(workingFolder);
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

    public void allowWriting(Path path) throws IOException {
        allowReading(path);
        writable.add(readable.getLast());
    }

    @Override
    public void setCurrentWorkingDirectory(Path folder) {
        host.setCurrentWorkingDirectory(folder);
    }

    @Override
    public Path parsePath(URI uri) {
        return host.parsePath(uri);
    }

    @Override
    public Path parsePath(String path) {
        return host.parsePath(path);
    }

    @Override
    public Path toAbsolutePath(Path path) {
        return host.toAbsolutePath(path);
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
        return host.newDirectoryStream(checked(folder, Need.READ), filter);
    }

    @Override
    public SeekableByteChannel newByteChannel(
            Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes) throws IOException {
        boolean readsOnly = options.stream().allMatch(option -> option == StandardOpenOption.READ);
        checked(path, readsOnly ? Need.READ : Need.WRITE);
        watch.noteRead(RealPaths.of(host.toAbsolutePath(path)));
        return host.newByteChannel(path, options, attributes);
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

    private Path checked(Path path, Need need) throws IOException {
        Path real = RealPaths.of(host.toAbsolutePath(path));
        boolean allowed = (need == Need.WRITE ? writable : readable)
                .stream()
                        .anyMatch(place -> real.startsWith(place)
                                || isDraftOf(real, place)
                                || (need == Need.LOOK && place.startsWith(real)));
        if (readOnly && need == Need.WRITE) {
            throw new SecurityException("nothing may be written now");
        }
        if (confined && !allowed) {
            throw new SecurityException("it is outside the program's folder (--allow-files allows that)");
        }
        if (need == Need.WRITE) {
            watch.noteWritten(real);
        }
        return path;
    }

    private static boolean isDraftOf(Path path, Path file) {
        return file.getParent() != null
                && file.getParent().equals(path.getParent())
                && !Files.isDirectory(file)
                && ProgramFiles.isDraftName(
                        path.getFileName().toString(), file.getFileName().toString());
    }
}
