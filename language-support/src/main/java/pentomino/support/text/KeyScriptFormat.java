package pentomino.support.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.KeyScript;
import pentomino.console.PortableText;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.NearMiss;

/** Reads and writes key scripts: lines such as {@code 12 press SPACE}, and settings such as {@code seed 42}. */
public final class KeyScriptFormat {
    public static final String EXCLUSIVE = "exclusive";

    /** Version 2 adds what a keyboard other than a US one needs: {@code as} and {@code caps}. */
    private static final int NEWEST_VERSION = 2;

    private static final String VERSION = "version";
    private static final String AS = "as";
    private static final String NO_KEY = "NONE";
    private static final String ENDED = "ended";
    private static final List<String> ACTIONS = List.of("down", "up", "press", "type", "flip", "caps", ENDED);
    /** What a pattern's horizontal space is on the desktop, but not in the browser's class library. */
    private static final String BLANKS = " \t\u00a0\u1680\u180e\u2000-\u200a\u202f\u205f\u3000";

    private static final Pattern WORD = Pattern.compile("[^" + BLANKS + "]+");
    private static final String SEED = "seed";
    /** Types the characters with these codes, for text that {@code type} cannot hold: a #, a line end, outer blanks. */
    private static final String CODES = "codes";

    private final String file;
    private final List<KeyScript.Entry> entries = new ArrayList<>();
    private OptionalLong seed = OptionalLong.empty();
    private boolean exclusive;
    private String line = "";
    private int lineNumber;
    private int wordStart;
    private int wordEnd;

    private KeyScriptFormat(String file) {
        this.file = file;
    }

    /** A faulty key script. The message is the whole diagnostic. */
    public static final class Malformed extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Malformed(Diagnostic diagnostic) {
            super(diagnostic.toString());
        }
    }

    public static KeyScript parse(String file, String text) {
        KeyScriptFormat parser = new KeyScriptFormat(file);
        PortableText.lines(text).forEachOrdered(parser::parseLine);
        return new KeyScript(parser.entries, parser.seed, parser.exclusive);
    }

    public static String seedLine(long seed) {
        return SEED + " " + seed;
    }

    public static String versionLine() {
        return VERSION + " " + NEWEST_VERSION;
    }

    /** Whether version 1 has no line for the event. */
    public static boolean needsVersionLine(KeyEvent event) {
        return event instanceof KeyEvent.Keystroke
                || event instanceof KeyEvent.Release
                || event instanceof KeyEvent.CapsLock;
    }

    public static String line(KeyScript.Entry entry) {
        return entry.frame() + " " + (entry.afterEnd() ? ENDED + " " : "")
                + switch (entry.event()) {
                    case KeyEvent.Down(Key key) -> "down " + key.scriptName();
                    case KeyEvent.Up(Key key) -> "up " + key.scriptName();
                    case KeyEvent.Press(Key key) -> "press " + key.scriptName();
                    case KeyEvent.Keystroke down ->
                        "down " + keyAt(down.position(), down.key()) + " symbol " + down.symbol() + " types"
                                + codesOf(down.text());
                    case KeyEvent.Release up -> "up " + keyAt(up.position(), up.key());
                    case KeyEvent.CapsLock(boolean on) -> on ? "caps on" : "caps off";
                    case KeyEvent.Flip(int number) -> "flip " + number;
                    case KeyEvent.Typed(String text)
                    when text.matches("[!-~&&[^#]]([ -~&&[^#]]*[!-~&&[^#]])?") -> "type " + text;
                    case KeyEvent.Typed(String text) -> CODES + codesOf(text);
                };
    }

    private static String keyAt(Key position, @Nullable Key key) {
        return position.scriptName() + " " + AS + " " + (key == null ? NO_KEY : key.scriptName());
    }

    private static String codesOf(String text) {
        return text.codePoints().mapToObj(code -> " " + code).collect(Collectors.joining());
    }

    private void parseLine(String text) {
        lineNumber++;
        line = text.contains("#") ? text.substring(0, text.indexOf('#')) : text;
        wordEnd = 0;
        String first = nextWord();
        if (first.equalsIgnoreCase(SEED)) {
            seed = OptionalLong.of(number(nextWord(), Long.MIN_VALUE, Long.MAX_VALUE, "a whole number as the seed"));
        } else if (first.equalsIgnoreCase(VERSION)) {
            if (number(nextWord(), 1, Long.MAX_VALUE, "a version, from 1 up") > NEWEST_VERSION) {
                throw fault("this key script needs a newer Pentomino; this one reads up to version " + NEWEST_VERSION);
            }
        } else if (first.equalsIgnoreCase(EXCLUSIVE)) {
            exclusive = true;
        } else if (!first.isEmpty()) {
            entries.add(entry(number(first, 1, Long.MAX_VALUE, "a frame number, from 1 up")));
        }
        if (!nextWord().isEmpty()) {
            throw fault("expected the end of the line");
        }
    }

    private KeyScript.Entry entry(long frame) {
        String word = nextWord();
        boolean afterEnd = word.equalsIgnoreCase(ENDED);
        return new KeyScript.Entry(frame, event((afterEnd ? nextWord() : word).toLowerCase(Locale.ROOT)), afterEnd);
    }

    private KeyEvent event(String action) {
        return switch (action) {
            case "down" -> down(key());
            case "up" -> up(key());
            case "caps" -> new KeyEvent.CapsLock(onOrOff());
            case "press" -> new KeyEvent.Press(key());
            case "type" -> new KeyEvent.Typed(restOfLine());
            case CODES -> new KeyEvent.Typed(codes());
            case "flip" ->
                new KeyEvent.Flip((int) number(nextWord(), 1, Integer.MAX_VALUE, "an input's number, from 1 up"));
            default -> throw fault("expected down, up, press or type" + NearMiss.suggestion(action, ACTIONS));
        };
    }

    private KeyEvent down(Key position) {
        if (!accept(AS)) {
            return new KeyEvent.Down(position);
        }
        Key key = keyOrNone();
        expect("symbol");
        int symbol = code(nextWord());
        expect("types");
        return new KeyEvent.Keystroke(position, key, symbol, codes());
    }

    private KeyEvent up(Key position) {
        return accept(AS) ? new KeyEvent.Release(position, keyOrNone()) : new KeyEvent.Up(position);
    }

    private boolean onOrOff() {
        boolean on = accept("on");
        if (!on && !nextWord().equalsIgnoreCase("off")) {
            throw fault("expected on or off");
        }
        return on;
    }

    private @Nullable Key keyOrNone() {
        return accept(NO_KEY) ? null : key();
    }

    private Key key() {
        String name = nextWord();
        return Key.named(name)
                .orElseThrow(() -> fault(
                        name.isEmpty()
                                ? "expected the name of a key"
                                : "unknown key " + name + NearMiss.suggestion(name, Key.scriptNames())));
    }

    private String restOfLine() {
        nextWord();
        int start = wordStart;
        int end = wordEnd;
        while (!nextWord().isEmpty()) {
            end = wordEnd;
        }
        return line.substring(start, end).replaceAll("[" + BLANKS + "]", " ");
    }

    private String codes() {
        StringBuilder text = new StringBuilder();
        for (String word = nextWord(); !word.isEmpty(); word = nextWord()) {
            text.appendCodePoint(code(word));
        }
        return text.toString();
    }

    private int code(String word) {
        return (int) number(word, 0, Character.MAX_CODE_POINT, "a character's code");
    }

    private long number(String word, long lowest, long highest, String expected) {
        try {
            long number = Long.parseLong(word);
            if (number >= lowest && number <= highest) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw fault("expected " + expected);
        }
        throw fault("expected " + expected);
    }

    /** Takes the next word if it is that one. */
    private boolean accept(String word) {
        int before = wordEnd;
        boolean found = nextWord().equalsIgnoreCase(word);
        if (!found) {
            wordEnd = before;
        }
        return found;
    }

    private void expect(String word) {
        if (!accept(word)) {
            throw fault("expected " + word);
        }
    }

    private String nextWord() {
        Matcher word = WORD.matcher(line);
        boolean found = word.find(wordEnd);
        wordStart = found ? word.start() : line.length();
        wordEnd = found ? word.end() : line.length();
        return line.substring(wordStart, wordEnd);
    }

    private Malformed fault(String message) {
        return new Malformed(new Diagnostic(Diagnostic.ERROR, file, lineNumber, line, wordStart, message));
    }
}
