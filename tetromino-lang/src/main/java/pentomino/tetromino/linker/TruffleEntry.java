package pentomino.tetromino.linker;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pentomino.support.text.ProgramFiles;

/** A file or a folder as far as the embedder or the launcher lets the program reach it. */
record TruffleEntry(ProgramFiles files, Supplier<TruffleFile> file, String path) implements Entry {
    @Override
    public String realPath() throws IOException {
        return file.get().getCanonicalFile().getPath();
    }

    @Override
    public boolean isFolder() {
        return file.get().isDirectory();
    }

    @Override
    public boolean isLink() {
        return file.get().isSymbolicLink();
    }

    @Override
    public Optional<Entry> parent() throws IOException {
        TruffleFile real = file.get().getCanonicalFile();
        return Optional.ofNullable(real.getParent())
                .map(parent -> new TruffleEntry(files, () -> parent, parentPath(real.getName())));
    }

    @Override
    public List<String> list() throws IOException {
        return file.get().list().stream().map(TruffleFile::getName).toList();
    }

    @Override
    public Entry resolve(String name) {
        return new TruffleEntry(files, () -> file.get().resolve(name), pathOf(name));
    }

    @Override
    public Source read() throws IOException {
        return files.readSource(file.get(), path);
    }
}
