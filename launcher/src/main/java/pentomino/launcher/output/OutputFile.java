package pentomino.launcher.output;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import pentomino.console.record.WrittenFile;
import pentomino.launcher.files.RealPaths;
import pentomino.launcher.io.Shell;
import pentomino.launcher.io.WatchedOutput;
import pentomino.support.cli.CommandHost;
import pentomino.support.errors.UsageError;
import pentomino.support.files.ProgramFiles;

/** A file that the launcher writes. It is drafted beside its place and then moved there, so it is whole or not there. */
public record OutputFile(Shell shell, String name) {
    /** A file in the working folder whose name is not taken: STEM.png, or else STEM-2.png and so on. */
    public static OutputFile unused(Shell shell, String stem, String extension) {
        String name = stem + extension;
        for (int number = 2; Files.exists(shell.resolve(name), LinkOption.NOFOLLOW_LINKS); number++) {
            name = stem + "-" + number + extension;
        }
        return new OutputFile(shell, name);
    }

    /** Fails as a wrong call unless the file can be written, and is none of the others. */
    public void check(Collection<String> others) {
        if (isStream()) {
            return;
        }
        for (String other : others) {
            if (!other.equals(Shell.STANDARD_STREAM) && isSameFile(shell.resolve(other))) {
                throw new UsageError(
                        "cannot write " + name + ": that would overwrite " + other + ", which this command also uses");
            }
        }
        try {
            Path place = place();
            if (Files.isDirectory(place)) {
                throw new IOException("it is a folder");
            }
            if (Files.exists(place) && !Files.isWritable(place)) {
                throw new AccessDeniedException(name);
            }
            Files.delete(Files.createFile(draftOf(place)));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void write(byte[] content) {
        write(out -> out.write(content));
    }

    public void write(CommandHost.Content content) {
        try (Draft draft = open()) {
            content.writeTo(draft.out());
            draft.commit();
        } catch (IOException e) {
            if (!(isStream() && WatchedOutput.isClosedPipe(e))) {
                throw failure(e);
            }
        }
    }

    /** Starts the file; closing the draft without committing it leaves any old file as it was. */
    Draft open() throws IOException {
        if (name.equals(Shell.STANDARD_STREAM)) {
            return new Draft(shell.out(), false, null, null);
        }
        if (isStream()) {
            return new Draft(Files.newOutputStream(shell.resolve(name), StandardOpenOption.APPEND), true, null, null);
        }
        Path place = place();
        Path draft = draftOf(place);
        return new Draft(
                Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.APPEND),
                true,
                draft,
                place);
    }

    UsageError failure(IOException cause) {
        return UsageError.cannot("write " + name, cause);
    }

    /** Standard output, a device or a pipe, none of which may be replaced. */
    boolean isStream() {
        Path path = shell.resolve(name);
        return name.equals(Shell.STANDARD_STREAM)
                || name.matches("/dev/(stdout|stderr|fd/[0-9]+)")
                || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
    }

    private boolean isSameFile(Path other) {
        Path path = shell.resolve(name);
        try {
            return (Files.exists(path) && Files.exists(other))
                    ? Files.isSameFile(path, other)
                    : RealPaths.of(path).equals(RealPaths.of(other));
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private Path place() throws IOException {
        return RealPaths.of(shell.resolve(name));
    }

    private static Path draftOf(Path place) {
        return place.resolveSibling(ProgramFiles.draftName(place.getFileName().toString()));
    }

    /** A file being written. */
    static final class Draft implements Closeable, WrittenFile {
        private final OutputStream raw;
        private final OutputStream out;
        private final boolean owned;
        private final @Nullable Path file;
        private final @Nullable Path place;

        private Draft(OutputStream raw, boolean owned, @Nullable Path file, @Nullable Path place) {
            this.raw = raw;
            this.out = new BufferedOutputStream(raw, 1 << 16);
            this.owned = owned;
            this.file = file;
            this.place = place;
        }

        OutputStream out() {
            return out;
        }

        boolean wouldReplaceAFile() {
            return place != null && place.toFile().length() > 0;
        }

        /** A stream keeps what it had. */
        @Override
        public void overwrite(long offset, byte[] bytes) throws IOException {
            out.flush();
            if (file != null) {
                try (RandomAccessFile written = new RandomAccessFile(file.toFile(), "rw")) {
                    written.seek(offset);
                    written.write(bytes);
                }
            }
        }

        @Override
        public void truncate(long length) throws IOException {
            out.flush();
            if (file != null) {
                try (RandomAccessFile written = new RandomAccessFile(file.toFile(), "rw")) {
                    written.setLength(length);
                }
            }
        }

        void commit() throws IOException {
            out.flush();
            if (file != null && place != null) {
                raw.close();
                Files.move(file, place, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            }
        }

        @Override
        public void close() throws IOException {
            if (owned) {
                raw.close();
            }
            if (file != null) {
                Files.deleteIfExists(file);
            }
        }
    }
}
