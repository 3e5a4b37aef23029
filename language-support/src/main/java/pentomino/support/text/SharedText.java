package pentomino.support.text;

/**
 * A long string that shares its characters with those that it was made from. Appending, prepending and cutting off an end
 * therefore take a time that does not depend on its length. It never changes; its buffer only grows outward.
 */
public final class SharedText implements CharSequence {
    /** A shorter string is quicker to copy. */
    private static final int SHORTEST = 256;

    /** The characters at the positions -1, -2 and so on. */
    private final StringBuilder before;

    /** Those at 0, 1 and so on. */
    private final StringBuilder after;

    private final int start;
    private final int end;

    private SharedText(StringBuilder before, StringBuilder after, int start, int end) {
        this.before = before;
        this.after = after;
        this.start = start;
        this.end = end;
    }

    /** The one after the other, as a {@code String} if that is short. */
    public static CharSequence concat(CharSequence first, CharSequence second) {
        if (first.length() + second.length() < SHORTEST) {
            return first.toString().concat(second.toString());
        }
        return first.length() >= second.length()
                ? of(first).append(second.toString())
                : of(second).prepend(first.toString());
    }

    /** A part of any text. It shares the buffer only if it is most of it, and so never keeps much more than itself alive. */
    public static CharSequence slice(CharSequence text, int from, int to) {
        if (text instanceof SharedText shared && to - from >= Math.max(SHORTEST, shared.bufferLength() / 2)) {
            return new SharedText(shared.before, shared.after, shared.start + from, shared.start + to);
        }
        CharSequence part = text.subSequence(from, to);
        return to - from >= Math.max(SHORTEST, text.length() / 2) ? of(part) : part;
    }

    public static boolean areEqual(CharSequence first, CharSequence second) {
        if (first instanceof String one && second instanceof String other) {
            return one.equals(other);
        }
        int length = first.length();
        if (length != second.length()) {
            return false;
        }
        int same = 0;
        while (same < length && first.charAt(same) == second.charAt(same)) {
            same++;
        }
        return same == length;
    }

    @Override
    public int length() {
        return end - start;
    }

    @Override
    public char charAt(int index) {
        int position = start + index;
        return position < 0 ? before.charAt(-1 - position) : after.charAt(position);
    }

    /** A copy; {@link #slice} shares. */
    @Override
    public String subSequence(int from, int to) {
        if (start + from >= 0) {
            return after.substring(start + from, start + to);
        }
        char[] characters = new char[to - from];
        for (int i = 0; i < characters.length; i++) {
            characters[i] = charAt(from + i);
        }
        return new String(characters);
    }

    @Override
    public String toString() {
        return subSequence(0, length());
    }

    private static SharedText of(CharSequence text) {
        return text instanceof SharedText shared
                ? shared
                : new SharedText(new StringBuilder(), new StringBuilder(text.toString()), 0, text.length());
    }

    private int bufferLength() {
        return before.length() + after.length();
    }

    /** Copies only if another text has already taken the room after this one. */
    private SharedText append(String more) {
        SharedText text = end == after.length() ? this : of(toString());
        text.after.append(more);
        return new SharedText(text.before, text.after, text.start, text.end + more.length());
    }

    private SharedText prepend(String more) {
        SharedText text = start == -before.length() ? this : of(toString());
        for (int i = more.length() - 1; i >= 0; i--) {
            text.before.append(more.charAt(i));
        }
        return new SharedText(text.before, text.after, text.start - more.length(), text.end);
    }
}
