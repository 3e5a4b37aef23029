package pentomino.support.files;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import pentomino.support.errors.FileErrors;
import pentomino.support.text.SourceText;

/**
 * The files beside a program, through Truffle's file API, so that the embedder or launcher decides what it may reach. A
 * refusal is a {@link SecurityException} or an {@link IOException}; {@link FileErrors} words either.
 */
public record ProgramFiles(Env env, Source program) {
    /** The program's folder; for a program that is no file, the working folder. */
    private TruffleFile folder() {
        String path = program.getPath();
        TruffleFile parent =
                path == null ? null : env.getPublicTruffleFile(path).getParent();
        return parent == null ? env.getPublicTruffleFile("") : parent;
    }

    /** The file at a path from the program's folder. A backslash separates like a slash. */
    public TruffleFile resolve(String path) {
        return folder().resolve(path.replace('\\', '/'));
    }

    public static FileEntry folderOf(Env env, Source program) {
        return new TruffleEntry(
                () -> new ProgramFiles(env, program).folder().getAbsoluteFile(), FileEntry.folderOf(program.getName()));
    }

    public static FileEntry workingFolder(Env env) {
        return new TruffleEntry(() -> env.getPublicTruffleFile(""), "");
    }

    public static byte[] readBytes(TruffleFile file) throws IOException {
        if (file.isDirectory()) {
            throw new IOException("it is a folder");
        }
        if (!file.isRegularFile()) {
            try (InputStream in = file.newInputStream()) {
                return SourceText.readBounded(in);
            }
        }
        if (file.size() > SourceText.LONGEST_FILE) {
            throw SourceText.tooLarge();
        }
        return file.readAllBytes();
    }

    /** Replaces the file, making its folders. Whenever the process dies, the file is the whole old one or the whole new one. */
    public static void saveAtomically(TruffleFile file, byte[] content) throws IOException {
        TruffleFile target = file.exists() ? file.getCanonicalFile() : file.getAbsoluteFile();
        TruffleFile folder = target.getParent();
        if (folder == null || target.isDirectory()) {
            throw new IOException("it is a folder");
        }
        if (!folder.isDirectory()) {
            folder.createDirectories();
        }
        TruffleFile draft = folder.resolve(draftName(target.getName()));
        try {
            try (OutputStream out = draft.newOutputStream(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                out.write(content);
            }
            draft.move(target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            if (draft.exists()) {
                draft.delete();
            }
        }
    }

    /** A new hidden name under which to write a file until it is whole. */
    public static String draftName(String name) {
        return "." + name + "."
                + Integer.toHexString(ThreadLocalRandom.current().nextInt()) + ".part";
    }

    public static boolean isDraftName(String draft) {
        return draft.startsWith(".") && draft.endsWith(".part");
    }

    public static boolean isDraftName(String draft, String name) {
        return isDraftName(draft) && draft.startsWith("." + name + ".");
    }
}
