package pentomino.tetromino.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.support.editor.Document;
import pentomino.support.editor.Span;

/**
 * A cursor in a line of memory code or assembly language.
 *
 * @param token the one that the cursor touches, or an empty span at the cursor
 * @param before the tokens before that one in its line
 */
record LinePlace(Span token, List<String> before) {
    private static final Pattern TOKEN = Pattern.compile("[^\\s\u00a0\uFEFF;]+");

    /** Nothing within a comment. */
    static Optional<LinePlace> of(Document document, int offset) {
        Span token = document.matchAt(TOKEN, offset).orElse(new Span(offset, offset));
        String line = document.lineBefore(token.start());
        List<String> before = new ArrayList<>();
        for (Matcher match = TOKEN.matcher(line); match.find(); ) {
            before.add(match.group());
        }
        return line.contains(";") ? Optional.empty() : Optional.of(new LinePlace(token, before));
    }

    /** The token so many places back, or an empty string. */
    String back(int distance) {
        return distance > before.size() ? "" : before.get(before.size() - distance);
    }
}
