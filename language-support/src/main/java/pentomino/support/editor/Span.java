package pentomino.support.editor;

import com.oracle.truffle.api.source.SourceSection;

/** A stretch of a text, in chars from 0. The end is the first one after it. */
public record Span(int start, int end) {
    public static Span of(SourceSection section) {
        return new Span(section.getCharIndex(), section.getCharEndIndex());
    }

    /** Whether a cursor is in it, or at either end. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
