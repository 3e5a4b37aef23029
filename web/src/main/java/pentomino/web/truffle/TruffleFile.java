package pentomino.web.truffle;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.CopyOption;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import pentomino.web.context.MemoryFiles;

/** A path into the page's {@link MemoryFiles}. There are no links, so a path's canonical form is its normal one. */
public final class TruffleFile {
    public interface FileTypeDetector {
        @Nullable
        String findMimeType(TruffleFile file) throws IOException;
    }

    private final MemoryFiles files;
    private final String path;

    TruffleFile(MemoryFiles files, String path) {
        this.files = files;
        this.path = path;
    }

    public String getPath() {
        return path;
    }

    public @Nullable String getName() {
        return path.equals("/") ? null : path.substring(path.lastIndexOf('/') + 1);
    }

    public @Nullable TruffleFile getParent() {
        int slash = path.lastIndexOf('/');
        return slash < 0 || path.equals("/") ? null : new TruffleFile(files, path.substring(0, Math.max(1, slash)));
    }

    public TruffleFile resolve(String name) {
        String folder = path.isEmpty() || path.endsWith("/") ? path : path + "/";
        return new TruffleFile(files, name.startsWith("/") ? name : folder + name);
    }

    public TruffleFile getAbsoluteFile() {
        return new TruffleFile(files, files.absolute(path));
    }

    public TruffleFile getCanonicalFile(LinkOption... options) {
        return getAbsoluteFile();
    }

    public boolean exists(LinkOption... options) {
        return isRegularFile() || isDirectory();
    }

    public boolean isRegularFile(LinkOption... options) {
        return files.isFile(path);
    }

    public boolean isDirectory(LinkOption... options) {
        return files.isFolder(path);
    }

    public boolean isSymbolicLink() {
        return false;
    }

    public Collection<TruffleFile> list() throws IOException {
        return files.list(path).stream().map(this::resolve).toList();
    }

    public long size(LinkOption... options) throws IOException {
        return readAllBytes().length;
    }

    public byte[] readAllBytes() throws IOException {
        return files.read(path);
    }

    public InputStream newInputStream(OpenOption... options) throws IOException {
        return new ByteArrayInputStream(readAllBytes());
    }

    public OutputStream newOutputStream(OpenOption... options) {
        return new ByteArrayOutputStream() {
            @Override
            public void close() throws IOException {
                files.write(path, toByteArray());
            }
        };
    }

    /** A folder is there once a file is in it. */
    public void createDirectories(java.nio.file.attribute.FileAttribute<?>... attributes) {}

    public void move(TruffleFile target, CopyOption... options) throws IOException {
        files.write(target.path, readAllBytes());
        delete();
    }

    public void delete() {
        files.delete(path);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TruffleFile file && path.equals(file.path);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    @Override
    public String toString() {
        return path;
    }
}
