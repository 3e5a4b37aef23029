package pentomino.tetromino.commands;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pentomino.support.commands.CommandHost;
import pentomino.support.text.SourceText;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.linker.Entry;

/** A file or a folder for a command, which needs no context. */
record HostEntry(Path file, String path) implements Entry {
    HostEntry(CommandHost host, String path) {
        this(host.resolve(path), path);
    }

    static Source source(String name, byte[] content) {
        return Source.newBuilder(
                        TetrominoLanguage.ID, SourceText.decode(content).text(), name)
                .build();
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
    public Optional<Entry> parent() throws IOException {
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
    public Entry resolve(String name) {
        return new HostEntry(file.resolve(name), pathOf(name));
    }

    @Override
    public Source read() throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return source(path, SourceText.readBounded(in));
        }
    }
}
