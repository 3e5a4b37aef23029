package pentomino.tuga.calculator;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.parser.Spellings;

/** The calculator's tokens that Tuga uses. A code above 255 is a token of two bytes. */
final class TokenTable {
    /** Each row is a code and the tokens from there on; {@code ␣} is a space and {@code ␤} a line end. */
    private static final String ROWS = """
            04 →
            06 [ ] { } ʳ ° ⁻¹ ²
            0F ³ ( ) round(
            14 augment(
            19 max( min(
            21 mean(
            23 seq(
            29 ␣ " , 𝑖 !
            30 0 1 2 3 4 5 6 7 8 9 . ᴇ ␣or␣ ␣xor␣ : ␤ ␣and␣
            41 A B C D E F G H I J K L M N O P Q R S T U V W X Y Z θ
            5F prgm
            64 Radian Degree
            6A = < > ≤ ≥ ≠ + - Ans
            82 * /
            94 ␣nPr␣ ␣nCr␣
            AB rand π getKey ' ? ⁻ int( abs(
            B5 dim( sum( prod( not( iPart( fPart(
            BC √( ³√( ln( 𝑒^( log( ₁₀^( sin( sin⁻¹( cos( cos⁻¹( tan( tan⁻¹( sinh(
            CA cosh(
            CC tanh(
            CE If␣
            D5 Return Lbl␣ Goto␣
            D9 Stop
            EB ʟ
            F0 ^
            5D00 L₁ L₂ L₃ L₄ L₅ L₆
            5E80 u v w
            632D PV
            AA00 Str1 Str2 Str3 Str4 Str5 Str6 Str7 Str8 Str9 Str0
            BB08 lcm( gcd( randInt(
            BB0C sub(
            BB0F inString(
            BB25 conj( real( imag( angle( cumSum( expr( length(
            BB31 𝑒
            BB6A Asm(
            BBB0 a b c d e f g h i j k
            BBBC l m n o p q r s t u v w x y z
            BBCF ~
            BBD1 @ # $ & ` ;
            BBD8 | _ %
            BBDC ∠
            BBE0 ₀ ₁ ₂ ₃ ₄ ₅ ₆ ₇ ₈ ₉
            EF32 remainder(
            EF3B AUTO DEC
            EF92 LEFT
            EF94 RIGHT
            EF97 toString(
            """;

    private static final Set<Integer> PREFIXES =
            Set.of(0x5C, 0x5D, 0x5E, 0x60, 0x61, 0x62, 0x63, 0x7E, 0xAA, 0xBB, 0xEF);

    private final Map<Integer, String> texts = new HashMap<>();
    private final Map<String, Integer> keys = new HashMap<>();
    private final Spellings<Integer> words = new Spellings<>();
    private final Spellings<Integer> characters = new Spellings<>();

    TokenTable() {
        for (String row : ROWS.lines().toList()) {
            String[] cells = row.split(" ", -1);
            for (int i = 1; i < cells.length; i++) {
                add(
                        Integer.parseInt(cells[0], 16) + i - 1,
                        cells[i].replace('␣', ' ').replace('␤', '\n'));
            }
        }
    }

    static boolean isPrefix(int firstByte) {
        return PREFIXES.contains(firstByte);
    }

    String textOf(int code) {
        return texts.getOrDefault(code, "\uFFFD");
    }

    /** The token that a key types, such as a function; it is known by its text less any spaces around that. */
    @Nullable
    Integer key(String text) {
        return keys.get(text);
    }

    /** The longest token of any kind, as the calculator would want it in BASIC. */
    Spellings.@Nullable Match<Integer> wordAt(String text, int start) {
        return words.longestAt(text, start, text.length());
    }

    /** The token for a character of a string or a name; or for a few, where one of them has no token of its own. */
    Spellings.@Nullable Match<Integer> characterAt(String text, int start) {
        return characters.longestAt(text, start, text.length());
    }

    private void add(int code, String text) {
        texts.put(code, text);
        // A word in capitals is read, since real files have them inside commands, but it is written letter by letter.
        if (text.matches("[A-Z]{2,}")) {
            return;
        }
        keys.putIfAbsent(text.strip(), code);
        words.add(text, code);
        boolean isSequenceName = code >> 8 == 0x5E;
        if ((text.codePointCount(0, text.length()) == 1 && !isSequenceName) || text.matches(".*[¹√].*")) {
            characters.add(text, code);
        }
    }
}
