package pentomino.tests.tetromino;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pentomino.tetromino.linker.Entry;

/** The home of a structure that uses no other. */
record EmptyFolder(String path) implements Entry {
    @Override
    public String realPath() {
        return path;
    }

    @Override
    public boolean isFolder() {
        return true;
    }

    @Override
    public boolean isLink() {
        return false;
    }

    @Override
    public Optional<Entry> parent() {
        return Optional.empty();
    }

    @Override
    public List<String> list() {
        return List.of();
    }

    @Override
    public Entry resolve(String name) {
        return new EmptyFolder(pathOf(name));
    }

    @Override
    public Source read() throws IOException {
        throw new IOException("it is a folder");
    }
}
