package pentomino.launcher.view.picker;

import java.util.regex.Pattern;
import pentomino.support.files.FileTypes;

/** Tells games from other programs, so that the picker can list them first. */
final class Games {
    /** A CGL handler, or a PTML or Tuga command that asks for a key. */
    private static final Pattern READS_KEYS = Pattern.compile(
            "@(?:[ABXY]|START)\\s*+\\{|^[\\h:]*+(?:IF\\.KEY|INKEY|(?:IF)?KEY(?:DOWN|UP))\\b|^[^\"#/\\n]*?\\bGETKEY\\b",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    private static final Pattern SAYS_SO = Pattern.compile("\\bgame\\b", Pattern.CASE_INSENSITIVE);

    private Games() {}

    /** A game is a program that reads keys. A script leaves that to the programs that it loads, and so has to say that it is one. */
    static boolean includes(String language, String text, String description) {
        return (language.equals(FileTypes.JAVASCRIPT) ? SAYS_SO.matcher(description) : READS_KEYS.matcher(text)).find();
    }
}
