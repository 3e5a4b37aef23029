package pentomino.tuga.calculator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.parser.Spellings;

/** Finds a token's text by its code, and its code by its text. A code above 255 is a token of two bytes. */
final class TokenTable {
    /** Built on first use, which a program in text never comes to. */
    static final TokenTable INSTANCE = new TokenTable();

    /** A code with no token is a private-use character, in a block of 256 for each first byte. */
    private static final int FIRST_UNASSIGNED = 0xE000;

    private record Entry(int code, String text) {}

    /** The first bytes of codes, after 0 for those of one byte. */
    private final List<Integer> pages = List.of(0, 0x5C, 0x5D, 0x5E, 0x60, 0x61, 0x62, 0x63, 0x7E, 0xAA, 0xBB, 0xEF);

    private final Map<Integer, String> texts = new HashMap<>();
    private final Map<String, Integer> keys = new HashMap<>();
    private final Spellings<Integer> words = new Spellings<>();
    private final Spellings<Integer> characters = new Spellings<>();
    private final Set<Integer> spelledOut = new HashSet<>();

    private TokenTable() {
        entriesOf(TokenNames.TUGA, 1).forEach(this::addTugaToken);
        addOthers(entriesOf(TokenNames.OTHERS, 1));
        entriesOf(TokenNames.LOOKALIKES, 0).forEach(this::addCharacter);
    }

    boolean isPrefix(int firstByte) {
        return pages.indexOf(firstByte) > 0;
    }

    String textOf(int code) {
        String text = texts.get(code);
        return text != null
                ? text
                : String.valueOf((char) (FIRST_UNASSIGNED + (pages.indexOf(code >> 8) << 8) + (code & 0xff)));
    }

    boolean isAssigned(int code) {
        return texts.containsKey(code);
    }

    /** Whether this is a word outside Tuga, such as {@code Disp}, whose text converts back letter by letter. */
    boolean isSpelledOut(int code) {
        return spelledOut.contains(code);
    }

    /** The token that a key types, such as a function; it is known by its text less any spaces around that. */
    @Nullable
    Integer key(String text) {
        return keys.get(text);
    }

    /** The longest token of any kind, as the calculator would want it in BASIC. */
    Spellings.@Nullable Match<Integer> wordAt(String text, int start) {
        return longestAt(words, text, start);
    }

    /** The token for a character of a string or a name; or for a few, where one of them has no token of its own. */
    Spellings.@Nullable Match<Integer> characterAt(String text, int start) {
        return longestAt(characters, text, start);
    }

    private Spellings.@Nullable Match<Integer> longestAt(Spellings<Integer> spellings, String text, int start) {
        int offset = text.charAt(start) - FIRST_UNASSIGNED;
        if (offset < 0 || offset >> 8 >= pages.size()) {
            return spellings.longestAt(text, start, text.length());
        }
        int code = pages.get(offset >> 8) << 8 | (offset & 0xff);
        return isAssigned(code) ? null : new Spellings.Match<>(textOf(code), code);
    }

    private void addTugaToken(Entry token) {
        String text = token.text();
        texts.put(token.code(), text);
        // A word in capitals is read, since real files have them inside commands, but it is written letter by letter.
        if (text.matches("[A-Z]{2,}")) {
            return;
        }
        keys.putIfAbsent(text.strip(), token.code());
        words.add(text, token.code());
        boolean isSequenceName = token.code() >> 8 == 0x5E;
        if ((isOneCharacter(text) && !isSequenceName) || text.contains("¹") || text.contains("√")) {
            characters.add(text, token.code());
        }
    }

    /** What Tuga's own characters can spell is written in those: the label {@code RED} is three letters. */
    private void addOthers(List<Entry> tokens) {
        List<Entry> special = new ArrayList<>();
        for (Entry token : tokens) {
            texts.put(token.code(), token.text());
            if (!canSpell(token.text())) {
                special.add(token);
            } else if (!isOneCharacter(token.text())) {
                spelledOut.add(token.code());
            }
        }
        special.stream().filter(token -> isOneCharacter(token.text())).forEach(this::addCharacter);
        for (Entry token : special) {
            words.add(token.text(), token.code());
            if (!canSpell(token.text())) {
                characters.add(token.text(), token.code());
            }
        }
    }

    private void addCharacter(Entry token) {
        words.add(token.text(), token.code());
        characters.add(token.text(), token.code());
    }

    private boolean canSpell(String text) {
        int index = 0;
        while (index < text.length()) {
            Spellings.Match<Integer> match = characters.longestAt(text, index, text.length());
            if (match == null) {
                return false;
            }
            index += match.spelling().length();
        }
        return true;
    }

    private static boolean isOneCharacter(String text) {
        return text.codePointCount(0, text.length()) == 1;
    }

    /** The step is what each text of a row adds to the code. */
    private static List<Entry> entriesOf(String rows, int step) {
        List<Entry> entries = new ArrayList<>();
        for (String row : rows.split("\n", -1)) {
            String[] cells = row.split(" ", -1);
            for (int i = 1; i < cells.length; i++) {
                int code = Integer.parseInt(cells[0], 16) + step * (i - 1);
                entries.add(new Entry(code, cells[i].replace('␣', ' ').replace('␤', '\n')));
            }
        }
        return entries;
    }
}
