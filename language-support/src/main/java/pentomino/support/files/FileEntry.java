package pentomino.support.files;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/**
 * A file or a folder, as parsers and checks reach it: Truffle's for a program in a context, and the host's for a command. Any
 * method may be refused with a {@link SecurityException}.
 */
public interface FileEntry {
    /** The path as the user knows it. The working folder's is empty. */
    String path();

    /** The same for every way to one place. */
    String realPath() throws IOException;

    boolean exists();

    boolean isFile();

    boolean isFolder();

    boolean isLink();

    /** The folder that this one is really in, whatever links led here. */
    Optional<FileEntry> parent() throws IOException;

    /** The names in this folder. */
    List<String> list() throws IOException;

    FileEntry resolve(String name);

    long size() throws IOException;

    byte[] bytes() throws IOException;

    default SourceFile read(String language) throws IOException {
        return SourceFile.of(language, path(), SourceText.decode(bytes()));
    }

    /** The {@link #path} of something in this folder. */
    default String pathOf(String name) {
        if (name.startsWith("/")) {
            return name;
        }
        return path().isEmpty() || path().endsWith("/") ? path() + name : path() + "/" + name;
    }

    /** The {@link #path} of this folder's parent, given its own real name. */
    default String parentPath(String realName) {
        String own = path().endsWith("/") ? path().substring(0, path().length() - 1) : path();
        String above = folderOf(own);
        return own.substring(above.length()).equals(realName) ? above : pathOf("..");
    }

    /** The folder part of a path, with its last separator. */
    static String folderOf(String path) {
        return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
