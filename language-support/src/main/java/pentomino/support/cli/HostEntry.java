package pentomino.support.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceText;

/** A file or a folder for a command, which needs no context. */
public record HostEntry(Path file, String path, @Nullable Guard guard) implements FileEntry {
    /** Keeps a command within what a program could reach. */
    public interface Guard {
        /** Throws a {@link SecurityException} if the file may not be opened, or else not even be asked about. */
        void check(Path file, boolean opens) throws IOException;
    }

    public HostEntry(Path file, String path) {
        this(file, path, null);
    }

    public HostEntry(CommandHost host, String path) {
        this(host.resolve(path), path);
    }

    @Override
    public String realPath() throws IOException {
        return guarded(false).toRealPath().toString();
    }

    @Override
    public boolean exists() {
        return isReachable() && Files.exists(file);
    }

    @Override
    public boolean isFile() {
        return isReachable() && Files.isRegularFile(file);
    }

    @Override
    public boolean isFolder() {
        return isReachable() && Files.isDirectory(file);
    }

    @Override
    public boolean isLink() {
        return isReachable() && Files.isSymbolicLink(file);
    }

    @Override
    public Optional<FileEntry> parent() throws IOException {
        Path real = guarded(false).toRealPath();
        return Optional.ofNullable(real.getParent())
                .map(parent ->
                        new HostEntry(parent, parentPath(real.getFileName().toString()), guard));
    }

    @Override
    public List<String> list() throws IOException {
        try (Stream<Path> children = Files.list(guarded(true))) {
            return children.map(child -> child.getFileName().toString()).toList();
        }
    }

    @Override
    public HostEntry resolve(String name) {
        return new HostEntry(file.resolve(name), pathOf(name), guard);
    }

    @Override
    public long size() throws IOException {
        return Files.size(guarded(false));
    }

    @Override
    public byte[] bytes() throws IOException {
        if (isFolder()) {
            throw new IOException("it is a folder");
        }
        if (isFile() && size() > SourceText.LONGEST_FILE) {
            throw SourceText.tooLarge();
        }
        try (InputStream in = Files.newInputStream(guarded(true))) {
            return SourceText.readBounded(in);
        }
    }

    private Path guarded(boolean opens) throws IOException {
        if (guard != null) {
            guard.check(file, opens);
        }
        return file;
    }

    /** False for a circle of links. Outside the guard's reach, even asking is refused. */
    private boolean isReachable() {
        try {
            guarded(false);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
