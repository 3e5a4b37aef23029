package pentomino.web.jdk.lang;

import org.teavm.jso.JSBody;

/** Only a home for the nested class: {@code Substitutions} leaves {@code Character} itself to TeaVM. */
@SuppressWarnings("JavaLangClash") // the nested class needs that name
public final class Character {
    private Character() {}

    /** The scripts that the console tells apart. */
    public enum UnicodeScript {
        COMMON,
        LATIN,
        UNKNOWN;

        public static UnicodeScript of(int codePoint) {
            return isIn(codePoint, "Latin") ? LATIN : isIn(codePoint, "Common") ? COMMON : UNKNOWN;
        }
    }

    @JSBody(
            params = {"codePoint", "script"},
            script = "return new RegExp('\\\\p{Script=' + script + '}', 'u').test(String.fromCodePoint(codePoint));")
    private static native boolean isIn(int codePoint, String script);
}
