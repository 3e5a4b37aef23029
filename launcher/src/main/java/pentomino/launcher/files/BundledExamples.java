package pentomino.launcher.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The examples that come with pento. The start script says where they are. */
public final class BundledExamples {
    private BundledExamples() {}

    public static Optional<Path> folder() {
        String folder = System.getProperty("pento.examples");
        try {
            return folder == null
                    ? Optional.empty()
                    : Optional.of(Path.of(folder).toRealPath());
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Where a folder of examples that cannot be written to keeps what its games save. Other folders have no such place. */
    public static Optional<Path> saveFolderOf(Path realFolder) {
        return folder().filter(examples -> realFolder.startsWith(examples) && !Files.isWritable(realFolder))
                .map(examples -> UserFolders.data().resolve("examples").resolve(examples.relativize(realFolder)));
    }
}
