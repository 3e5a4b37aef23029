package pentomino.support.files;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** A file or a folder as far as the embedder or the launcher lets the program reach it. */
record TruffleEntry(Supplier<TruffleFile> file, String path) implements FileEntry {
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
    public Optional<FileEntry> parent() throws IOException {
        TruffleFile real = file.get().getCanonicalFile();
        return Optional.ofNullable(real.getParent())
                .map(parent -> new TruffleEntry(() -> parent, parentPath(real.getName())));
    }

    @Override
    public List<String> list() throws IOException {
        return file.get().list().stream().map(TruffleFile::getName).toList();
    }

    @Override
    public FileEntry resolve(String name) {
        return new TruffleEntry(() -> file.get().resolve(name), pathOf(name));
    }

    @Override
    public boolean exists() {
        return file.get().exists();
    }

    @Override
    public boolean isFile() {
        return file.get().isRegularFile();
    }

    @Override
    public long size() throws IOException {
        return file.get().size();
    }

    @Override
    public byte[] bytes() throws IOException {
        return ProgramFiles.readBytes(file.get());
    }

    /** The source knows its file, so that a debugger can show it. */
    @Override
    public SourceFile read(String language) throws IOException {
        SourceText text = SourceText.decode(bytes());
        Source source = Source.newBuilder(language, file.get())
                .name(path)
                .content(text.text())
                .mimeType("application/x-" + language)
                .build();
        return new SourceFile(source, text.encoding());
    }
}
