package pentomino.support.files;

import java.util.Locale;

/** What tells one kind of program file from another. */
public final class FileTypes {
    public static final String JAVASCRIPT = "js";

    /** What a language's MIME type ends in for a source that is to be loaded and not run. */
    public static final String MODULE_SUFFIX = "+module";

    private FileTypes() {}

    public static String moduleType(String language) {
        return "application/x-" + language + MODULE_SUFFIX;
    }

    /** GraalJS's own detector wants lower case and also claims JSON, so its files are told here. */
    public static boolean isJavaScript(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return lowerCase.endsWith(".js") || lowerCase.endsWith(".mjs");
    }
}
