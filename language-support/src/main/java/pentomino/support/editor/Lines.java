package pentomino.support.editor;

import java.util.Arrays;

/** Where the lines of a text start. Lines count from 0, and end in LF, CR or both. */
public final class Lines {
    private final String text;
    private int[] starts = new int[16];
    private int count = 1;

    public Lines(String text) {
        this.text = text;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character == '\n' || (character == '\r' && !text.startsWith("\n", i + 1))) {
                starts = count == starts.length ? Arrays.copyOf(starts, 2 * count) : starts;
                starts[count++] = i + 1;
            }
        }
    }

    public int count() {
        return count;
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts, 0, count, Math.max(offset, 0));
        return found >= 0 ? found : -found - 2;
    }

    /** The line without its line end. */
    public Span span(int line) {
        int end = line + 1 < count ? starts[line + 1] : text.length();
        while (end > starts[line] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return new Span(starts[line], end);
    }

    /** A place beyond the end of a line, or of the text, is that end. */
    public int offsetOf(int line, int column) {
        if (line >= count) {
            return text.length();
        }
        Span span = span(Math.max(line, 0));
        return span.start() + Math.max(0, Math.min(column, span.end() - span.start()));
    }
}
