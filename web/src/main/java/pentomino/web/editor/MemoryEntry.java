package pentomino.web.editor;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pentomino.support.files.FileEntry;
import pentomino.web.context.MemoryFiles;

/** One of the playground's files or folders. The listener hears the path of each file that is read. */
record MemoryEntry(MemoryFiles files, String path, Consumer<String> reads) implements FileEntry {
    @Override
    public String realPath() {
        return files.absolute(path);
    }

    @Override
    public boolean exists() {
        return isFile() || isFolder();
    }

    @Override
    public boolean isFile() {
        return files.isFile(path);
    }

    @Override
    public boolean isFolder() {
        return files.isFolder(path);
    }

    @Override
    public boolean isLink() {
        return false;
    }

    @Override
    public Optional<FileEntry> parent() {
        String real = realPath();
        if (!real.startsWith(MemoryFiles.PROGRAM_FOLDER + "/")) {
            return Optional.empty();
        }
        String name = real.substring(FileEntry.folderOf(real).length());
        return Optional.of(new MemoryEntry(files, parentPath(name), reads));
    }

    @Override
    public List<String> list() throws IOException {
        return List.copyOf(files.list(path));
    }

    @Override
    public FileEntry resolve(String name) {
        return new MemoryEntry(files, pathOf(name), reads);
    }

    @Override
    public long size() throws IOException {
        return files.read(path).length;
    }

    @Override
    public byte[] bytes() throws IOException {
        byte[] content = files.read(path);
        reads.accept(path);
        return content;
    }
}
