package pentomino.support.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceText;

/** A file or a folder for a command, which needs no context. */
public record HostEntry(Path file, String path) implements FileEntry {
    public HostEntry(CommandHost host, String path) {
        this(host.resolve(path), path);
    }

    @Override
    public String realPath() throws IOException {
        return file.toRealPath().toString();
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(file);
    }

    @Override
    public boolean isLink() {
        return Files.isSymbolicLink(file);
    }

    @Override
    public Optional<FileEntry> parent() throws IOException {
        Path real = file.toRealPath();
        return Optional.ofNullable(real.getParent())
                .map(parent ->
                        new HostEntry(parent, parentPath(real.getFileName().toString())));
    }

    @Override
    public List<String> list() throws IOException {
        try (Stream<Path> children = Files.list(file)) {
            return children.map(child -> child.getFileName().toString()).toList();
        }
    }

    @Override
    public FileEntry resolve(String name) {
        return new HostEntry(file.resolve(name), pathOf(name));
    }

    @Override
    public boolean exists() {
        return Files.exists(file);
    }

    @Override
    public boolean isFile() {
        return Files.isRegularFile(file);
    }

    @Override
    public long size() throws IOException {
        return Files.size(file);
    }

    @Override
    public byte[] bytes() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return SourceText.readBounded(in);
        }
    }
}
