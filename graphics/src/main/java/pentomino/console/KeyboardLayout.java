package pentomino.console;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.console.KeyEvent.Keystroke;

/**
 * Decides which {@link Key} a position stands for, from the symbols that a layout puts on its keys.
 *
 * <p>A key is what its symbol says, with three exceptions that keep every key within reach. The top row is the digits,
 * even where they need Shift. A layout of another script goes by position. And a key whose symbol is no {@code Key} keeps
 * its US meaning, unless the layout has that elsewhere.
 */
public final class KeyboardLayout {
    private static final String US_UNSHIFTED = "`1234567890-=[]\\;',./";
    private static final String US_SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";
    private static final int LAST_OF_LATIN_EXTENDED = 0x24f;

    private static final Map<Key, Key> KEYPAD_NAVIGATION = Map.of(
            Key.DIGIT_0, Key.INSERT,
            Key.DIGIT_1, Key.END,
            Key.DIGIT_2, Key.DOWN,
            Key.DIGIT_3, Key.PAGE_DOWN,
            Key.DIGIT_4, Key.LEFT,
            Key.DIGIT_6, Key.RIGHT,
            Key.DIGIT_7, Key.HOME,
            Key.DIGIT_8, Key.UP,
            Key.DIGIT_9, Key.PAGE_UP,
            Key.PERIOD, Key.DELETE);

    private final Map<Key, Integer> symbols = new EnumMap<>(Key.class);
    private final boolean latin;

    /** Takes the code point that each position types without Shift. Positions that are left out are as on a US keyboard. */
    public KeyboardLayout(Map<Key, Integer> unshifted) {
        unshifted.forEach((position, symbol) -> symbols.put(position, Character.toLowerCase(symbol)));
        latin = symbols.entrySet().stream()
                .noneMatch(entry -> Character.isLetter(entry.getKey().character()) && isOtherScript(entry.getValue()));
    }

    /** The keystroke of a key outside the keypad, given the text that the system says it typed. */
    public Keystroke keystroke(Key position, String text) {
        int symbol = symbolAt(position);
        Key named = keyWith(symbol);
        Key key = !latin ? position : named != null ? named : isElsewhere(position) ? null : position;
        return new Keystroke(position, key, symbol, text);
    }

    /** The keystroke of a keypad key, whose position is that of the main key with the same character. */
    public static Keystroke onKeypad(Key position, String text, boolean numLock) {
        // A Mac has no Num Lock, and its keypad always types.
        Key key = numLock || !text.isEmpty() ? position : KEYPAD_NAVIGATION.getOrDefault(position, position);
        return new Keystroke(position, key, text.isEmpty() ? key.character() : text.codePointAt(0), text);
    }

    public static Keystroke onUsKeyboard(Key key, boolean shifted) {
        char plain = key.character();
        int index = US_UNSHIFTED.indexOf(plain);
        char typed = !shifted ? plain : index < 0 ? Character.toUpperCase(plain) : US_SHIFTED.charAt(index);
        return new Keystroke(key, key, plain, typed == 0 ? "" : String.valueOf(typed));
    }

    private int symbolAt(Key position) {
        char us = position.character();
        int symbol = symbols.getOrDefault(position, (int) us);
        boolean ascii = symbol <= '~';
        boolean digitNeedsShift = Character.isDigit(us) && !(ascii && Character.isLetterOrDigit(symbol));
        return digitNeedsShift || (!latin && (Character.isLetter(us) || !ascii)) ? us : symbol;
    }

    private boolean isElsewhere(Key key) {
        return key.character() != 0
                && symbols.keySet().stream().anyMatch(position -> symbolAt(position) == key.character());
    }

    private static @Nullable Key keyWith(int symbol) {
        return Arrays.stream(Key.values())
                .filter(key -> symbol != 0 && key.character() == symbol)
                .findFirst()
                .orElse(null);
    }

    private static boolean isOtherScript(int symbol) {
        return symbol > LAST_OF_LATIN_EXTENDED
                && Character.isLetter(symbol)
                && Character.UnicodeScript.of(symbol) != Character.UnicodeScript.LATIN
                && Character.UnicodeScript.of(symbol) != Character.UnicodeScript.COMMON;
    }
}
