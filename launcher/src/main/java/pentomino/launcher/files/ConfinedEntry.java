package pentomino.launcher.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.file.DirectoryStream;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pentomino.support.cli.HostEntry;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceText;

/** A file or a folder as far as a program could reach it, for a command that has no context. */
public record ConfinedEntry(ConfinedFileSystem files, HostEntry entry) implements FileEntry {
    @Override
    public String path() {
        return entry.path();
    }

    @Override
    public String realPath() throws IOException {
        return files.toRealPath(entry.file()).toString();
    }

    @Override
    public boolean exists() {
        return isThere();
    }

    @Override
    public boolean isFile() {
        return isThere() && entry.isFile();
    }

    @Override
    public boolean isFolder() {
        return isThere() && entry.isFolder();
    }

    @Override
    public boolean isLink() {
        return isThere(LinkOption.NOFOLLOW_LINKS) && entry.isLink();
    }

    @Override
    public Optional<FileEntry> parent() throws IOException {
        files.checkAccess(entry.file(), Set.of());
        return entry.parent().map(this::confined);
    }

    @Override
    public List<String> list() throws IOException {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> children = files.newDirectoryStream(entry.file(), _ -> true)) {
            children.forEach(child -> names.add(child.getFileName().toString()));
        }
        return names;
    }

    @Override
    public FileEntry resolve(String name) {
        return confined(entry.resolve(name));
    }

    @Override
    public long size() throws IOException {
        files.checkAccess(entry.file(), Set.of());
        return entry.size();
    }

    @Override
    public byte[] bytes() throws IOException {
        if (isFolder()) {
            throw new IOException("it is a folder");
        }
        if (isFile() && size() > SourceText.LONGEST_FILE) {
            throw SourceText.tooLarge();
        }
        try (InputStream in =
                Channels.newInputStream(files.newByteChannel(entry.file(), Set.of(StandardOpenOption.READ)))) {
            return SourceText.readBounded(in);
        }
    }

    private FileEntry confined(FileEntry other) {
        return new ConfinedEntry(files, (HostEntry) other);
    }

    /** Outside the program's reach, even asking is refused. */
    private boolean isThere(LinkOption... options) {
        try {
            files.checkAccess(entry.file(), Set.of(), options);
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
