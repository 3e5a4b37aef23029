package pentomino.support.text;

import java.util.Locale;

/** GraalJS's own detector wants lower case and also claims JSON, so its files are told here. */
public final class JavaScriptFiles {
    public static final String LANGUAGE = "js";

    private JavaScriptFiles() {}

    public static boolean isName(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        return lowerCase.endsWith(".js") || lowerCase.endsWith(".mjs");
    }
}
