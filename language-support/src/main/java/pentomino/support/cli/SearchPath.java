package pentomino.support.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;

/** Where a language looks for the files that a program uses. The launcher finds it through {@link ServiceLoader}. */
public interface SearchPath {
    /** The language's id. */
    String language();

    /** The name of the option that {@code --path} sets. */
    String option();

    /** Whether a file of this name is one of the language's programs. */
    boolean isProgram(String fileName);

    /** The folders that programs in a folder search without being told to, and so may read. All are real paths. */
    List<Path> impliedFolders(Path folder);
}
