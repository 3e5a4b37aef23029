package pentomino.support.errors;

/**
 * A change that cures a problem, within one line of the problem's file.
 *
 * @param offset where the text to replace starts in the line, in chars from 0
 * @param endOffset just after that text
 */
public record Fix(String title, int line, int offset, int endOffset, String replacement) {
    /** The text of its line after the change. */
    public String appliedTo(String lineText) {
        return lineText.substring(0, offset) + replacement + lineText.substring(endOffset);
    }
}
