package pentomino.tetromino.parser;

import java.util.Optional;
import java.util.stream.Stream;

/** The three kinds of file, told apart by their extensions in any letter case. */
public enum SourceForm {
    STRUCTURE(".t", "structure"),
    MEMORY_CODE(".mc", "program"),
    ASSEMBLY(".asm", "assembly program");

    private final String extension;
    private final String noun;

    SourceForm(String extension, String noun) {
        this.extension = extension;
        this.noun = noun;
    }

    public static Optional<SourceForm> byExtension(String path) {
        return Stream.of(values()).filter(form -> form.isFormOf(path)).findFirst();
    }

    /** A text with another name, such as standard input, is a structure. */
    public static SourceForm of(String path) {
        return byExtension(path).orElse(STRUCTURE);
    }

    /** The name by which other files use this one: it has no folder and no extension. */
    public static String stemOf(String path) {
        int start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
        return path.substring(
                start,
                path.length()
                        - byExtension(path).map(form -> form.extension.length()).orElse(0));
    }

    public String extension() {
        return extension;
    }

    /** What messages call such a file. */
    public String noun() {
        return noun;
    }

    public boolean isFormOf(String path) {
        return path.regionMatches(true, path.length() - extension.length(), extension, 0, extension.length());
    }
}
