package pentomino.tetromino.commands;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import pentomino.support.commands.CommandHost;
import pentomino.support.text.SourceText;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.linker.Entry;

/** A file or a folder for a command, which needs no context. */
record HostEntry(CommandHost host, String path) implements Entry {
    static Source source(String name, byte[] content) {
        return Source.newBuilder(
                        TetrominoLanguage.ID, SourceText.decode(content).text(), name)
                .build();
    }

    @Override
    public String realPath() throws IOException {
        return host.resolve(path).toRealPath().toString();
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(host.resolve(path));
    }

    @Override
    public List<String> list() throws IOException {
        try (Stream<Path> children = Files.list(host.resolve(path))) {
            return children.map(child -> child.getFileName().toString()).toList();
        }
    }

    @Override
    public Entry resolve(String name) {
        return new HostEntry(host, pathOf(name));
    }

    @Override
    public Source read() throws IOException {
        try (InputStream in = Files.newInputStream(host.resolve(path))) {
            return source(path, SourceText.readBounded(in));
        }
    }
}
