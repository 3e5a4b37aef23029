package pentomino.web.truffle.source;

import org.jspecify.annotations.Nullable;

public final class SourceSection {
    private final Source source;
    private final int start;
    private final int length;

    SourceSection(Source source, int start, int length) {
        this.source = source;
        this.start = start;
        this.length = length;
    }

    public Source getSource() {
        return source;
    }

    public int getCharIndex() {
        return start;
    }

    public int getCharLength() {
        return length;
    }

    public int getCharEndIndex() {
        return start + length;
    }

    public int getStartLine() {
        return source.getLineNumber(start);
    }

    public int getStartColumn() {
        return source.getColumnNumber(start);
    }

    public CharSequence getCharacters() {
        return source.getCharacters().subSequence(start, start + length);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SourceSection section
                && start == section.start
                && length == section.length
                && source.equals(section.source);
    }

    @Override
    public int hashCode() {
        return start;
    }
}
