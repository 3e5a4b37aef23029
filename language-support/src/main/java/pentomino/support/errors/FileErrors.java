package pentomino.support.errors;

import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;

/** Says in plain words why a file could not be used. */
public final class FileErrors {
    /** What Java puts in a name for bytes that it cannot decode, after which it cannot find the file. */
    private static final String UNDECODED = "\uFFFD";

    private FileErrors() {}

    public static String reason(Exception fault) {
        String reason = switch (fault) {
            case NoSuchFileException e
            when String.valueOf(e.getFile()).contains(UNDECODED) ->
                "a name in " + e.getFile() + " is not in the system's encoding; rename it";
            case NoSuchFileException _ -> "no such file or folder";
            case AccessDeniedException _ -> "permission denied";
            case FileAlreadyExistsException _ -> "a file is in the way";
            case InvalidPathException _ -> "not a valid path";
            case FileSystemException e -> e.getReason();
            case UncheckedIOException e -> reason(Objects.requireNonNull(e.getCause()));
            default -> fault.getMessage();
        };
        return reason == null || reason.isEmpty()
                ? "input or output failed"
                : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
    }
}
