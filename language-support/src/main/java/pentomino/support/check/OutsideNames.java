package pentomino.support.check;

import com.oracle.truffle.api.source.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pentomino.support.text.SourceText;

/** Reads the comments that say which variables get their values elsewhere, such as {@code # set outside: lives, level}. */
public final class OutsideNames {
    private static final String MARK = "set outside:";

    private OutsideNames() {}

    /** The names as they are written, from every comment that starts with the language's sign and then the mark. */
    public static Set<String> in(Source source, String commentSign) {
        String text = source.getCharacters().toString();
        Set<String> names = new HashSet<>();
        for (int at = text.indexOf(MARK); at >= 0; at = text.indexOf(MARK, at)) {
            int before = SourceText.startOfBlanks(text, at);
            int first = at + MARK.length();
            at = SourceText.endOfLine(text, first);
            if (text.startsWith(commentSign, before - commentSign.length())) {
                names.addAll(List.of(text.substring(first, at).split("[,\" \t]+", -1)));
            }
        }
        names.remove("");
        return names;
    }

    /** The advice to write such a comment. */
    public static String help(String commentSign, String name) {
        return "if it gets its value elsewhere, say so in a comment: " + commentSign + " " + MARK + " " + name;
    }
}
