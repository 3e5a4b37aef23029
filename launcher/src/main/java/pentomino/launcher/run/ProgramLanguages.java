package pentomino.launcher.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Optional;
import org.graalvm.polyglot.Source;
import pentomino.support.text.JavaScriptFiles;

/** Tells a file's language before there is a context, by asking the languages' own detectors. */
final class ProgramLanguages {
    private ProgramLanguages() {}

    static Optional<String> ofFileName(String lowerCaseName) {
        if (JavaScriptFiles.isName(lowerCaseName)) {
            return Optional.of(JavaScriptFiles.LANGUAGE);
        }
        try {
            return Optional.ofNullable(Source.findLanguage(new File(lowerCaseName)))
                    .filter(id -> !id.equals(JavaScriptFiles.LANGUAGE));
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }
}
