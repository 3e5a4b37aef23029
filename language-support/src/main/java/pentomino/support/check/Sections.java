package pentomino.support.check;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import pentomino.support.text.SourceText;

/** Parts of a source section. */
public final class Sections {
    private Sections() {}

    public static String textOf(SourceSection section) {
        return section.getCharacters().toString();
    }

    /** The part between two offsets from the section's start. */
    public static SourceSection part(SourceSection whole, int start, int end) {
        return whole.getSource().createSection(whole.getCharIndex() + start, end - start);
    }

    /** Where the text first stands in the section, or else all of it. */
    public static SourceSection find(SourceSection whole, String text) {
        int start = textOf(whole).indexOf(text);
        return start < 0 ? whole : part(whole, start, start + text.length());
    }

    /** The line that a section starts in, without its outer blanks. */
    public static SourceSection lineOf(SourceSection section) {
        Source source = section.getSource();
        return section.getStartLine() > source.getLineCount()
                ? section
                : trimmed(source.createSection(section.getStartLine()));
    }

    /** Without the blanks at both ends. */
    public static SourceSection trimmed(SourceSection section) {
        CharSequence text = section.getCharacters();
        int start = 0;
        int end = SourceText.startOfBlanks(text, text.length());
        while (start < end && SourceText.isBlank(text.charAt(start))) {
            start++;
        }
        return part(section, start, end);
    }
}
