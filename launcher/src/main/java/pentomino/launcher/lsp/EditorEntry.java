package pentomino.launcher.lsp;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pentomino.support.cli.HostEntry;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceFile;

/** A file or a folder through which parsers and checks read unsaved text. */
record EditorEntry(EditorFiles files, Path file) implements FileEntry {
    @Override
    public String path() {
        return file.toString();
    }

    @Override
    public String realPath() {
        return EditorFiles.real(file).toString();
    }

    @Override
    public boolean exists() {
        return Files.exists(file) || files.openAt(file).isPresent();
    }

    @Override
    public boolean isFile() {
        return Files.isRegularFile(file) || files.openAt(file).isPresent();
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
    public Optional<FileEntry> parent() {
        return Optional.ofNullable(EditorFiles.real(file).getParent()).map(folder -> new EditorEntry(files, folder));
    }

    @Override
    public List<String> list() throws IOException {
        Path folder = EditorFiles.real(file);
        Stream<String> unsaved = files.allOpen().stream()
                .filter(open -> folder.equals(open.path().getParent()))
                .map(open -> open.path().getFileName().toString());
        return Stream.concat(new HostEntry(file, path()).list().stream(), unsaved)
                .distinct()
                .toList();
    }

    @Override
    public FileEntry resolve(String name) {
        return new EditorEntry(files, file.resolve(name));
    }

    @Override
    public long size() throws IOException {
        Optional<OpenFile> open = files.openAt(file);
        return open.isPresent() ? open.get().text().length() : Files.size(file);
    }

    @Override
    public byte[] bytes() throws IOException {
        Optional<OpenFile> open = files.openAt(file);
        return open.isPresent() ? open.get().text().getBytes(StandardCharsets.UTF_8) : EditorFiles.bytesOnDisk(file);
    }

    @Override
    public SourceFile read(String language) throws IOException {
        return SourceFile.of(language, path(), files.read(file));
    }
}
