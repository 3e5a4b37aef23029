package pentomino.web.jdk.util;

import java.util.ArrayList;
import java.util.List;

public final class StringJoiner {
    private final CharSequence delimiter;
    private final CharSequence prefix;
    private final CharSequence suffix;
    private final List<String> parts = new ArrayList<>();

    public StringJoiner(CharSequence delimiter) {
        this(delimiter, "", "");
    }

    public StringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
        this.delimiter = delimiter;
        this.prefix = prefix;
        this.suffix = suffix;
    }

    public StringJoiner add(CharSequence part) {
        parts.add(part.toString());
        return this;
    }

    @Override
    public String toString() {
        return prefix + String.join(delimiter, parts) + suffix;
    }
}
