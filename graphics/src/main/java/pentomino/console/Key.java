package pentomino.console;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A key of a PC keyboard. As a position, it is the place that the key has on a US keyboard. */
public enum Key {
    LEFT,
    RIGHT,
    UP,
    DOWN,
    SPACE(' '),
    ENTER,
    ESCAPE,
    BACKSPACE,
    TAB,
    DELETE,
    INSERT,
    HOME,
    END,
    PAGE_UP,
    PAGE_DOWN,
    SHIFT,
    CTRL,
    ALT,
    RIGHT_SHIFT,
    RIGHT_CTRL,
    RIGHT_ALT,
    CAPS_LOCK,
    A('a'),
    B('b'),
    C('c'),
    D('d'),
    E('e'),
    F('f'),
    G('g'),
    H('h'),
    I('i'),
    J('j'),
    K('k'),
    L('l'),
    M('m'),
    N('n'),
    O('o'),
    P('p'),
    Q('q'),
    R('r'),
    S('s'),
    T('t'),
    U('u'),
    V('v'),
    W('w'),
    X('x'),
    Y('y'),
    Z('z'),
    DIGIT_0('0'),
    DIGIT_1('1'),
    DIGIT_2('2'),
    DIGIT_3('3'),
    DIGIT_4('4'),
    DIGIT_5('5'),
    DIGIT_6('6'),
    DIGIT_7('7'),
    DIGIT_8('8'),
    DIGIT_9('9'),
    F1,
    F2,
    F3,
    F4,
    F5,
    F6,
    F7,
    F8,
    F9,
    F10,
    F11,
    F12,
    MINUS('-'),
    EQUALS('='),
    LEFT_BRACKET('['),
    RIGHT_BRACKET(']'),
    BACKSLASH('\\'),
    SEMICOLON(';'),
    APOSTROPHE('\''),
    GRAVE('`'),
    COMMA(','),
    PERIOD('.'),
    SLASH('/'),
    PLUS('+'),
    STAR('*'),
    /** The key beside the left Shift that US keyboards lack. */
    INTL_BACKSLASH;

    private static final Map<String, Key> BY_NAME = byName();

    private final char character;

    Key() {
        this('\0');
    }

    Key(char character) {
        this.character = character;
    }

    /** The character that the key types unshifted on a US layout, or 0. */
    public char character() {
        return character;
    }

    /** The name in key scripts. */
    public String scriptName() {
        return name().replace("DIGIT_", "");
    }

    /** The key with that script name, in any letter case. */
    public static Optional<Key> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toUpperCase(Locale.ROOT)));
    }

    public static Set<String> scriptNames() {
        return Collections.unmodifiableSet(BY_NAME.keySet());
    }

    private static Map<String, Key> byName() {
        Map<String, Key> keys = new LinkedHashMap<>();
        for (Key key : values()) {
            keys.put(key.scriptName(), key);
        }
        return keys;
    }
}
