package pentomino.launcher.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.graalvm.polyglot.Source;
import pentomino.support.files.FileTypes;

/** Tells a file's language before there is a context, by asking the languages' own detectors. */
final class ProgramLanguages {
    private ProgramLanguages() {}

    static Optional<String> ofFileName(String lowerCaseName) {
        if (FileTypes.isJavaScript(lowerCaseName)) {
            return Optional.of(FileTypes.JAVASCRIPT);
        }
        try {
            return Optional.ofNullable(Source.findLanguage(new File(lowerCaseName)))
                    .filter(id -> !id.equals(FileTypes.JAVASCRIPT));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
