package pentomino.tuga.parser;

import java.util.ArrayList;
import java.util.List;
import pentomino.console.PortableText;
import pentomino.support.errors.NearMiss;
import pentomino.support.text.SourceText;
import pentomino.tuga.parser.Token.Kind;

/** Cuts a stretch of a line into tokens of BASIC. */
public final class Lexer {
    /** It only keeps tokens apart. */
    public static final char SEPARATOR = '\\';

    /** The key {@code ₁₀^(} as editors export it. Its digits belong to no number before it. */
    public static final String POWER_OF_TEN = "10^^(";

    private static final int LONGEST_LIST_NAME = 5;

    private final Vocabulary vocabulary;
    private final String text;
    private final int end;
    private int index;

    private Lexer(Vocabulary vocabulary, String text, int start, int end) {
        this.vocabulary = vocabulary;
        this.text = text;
        this.index = start;
        this.end = end;
    }

    /** The tokens between two indexes; the last is of the kind END. */
    public static List<Token> tokens(Vocabulary vocabulary, String text, int start, int end) {
        Lexer lexer = new Lexer(vocabulary, text, start, end);
        List<Token> tokens = new ArrayList<>();
        do {
            tokens.add(lexer.next());
        } while (tokens.getLast().kind() != Kind.END);
        return tokens;
    }

    public static String withoutSeparators(String text) {
        return text.replace("\\", "");
    }

    static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    static int skipBlanks(String text, int start, int end) {
        int index = start;
        while (index < end && (SourceText.isBlank(text.charAt(index)) || text.charAt(index) == SEPARATOR)) {
            index++;
        }
        return index;
    }

    private Token next() {
        int previousEnd = index;
        index = skipBlanks(text, index, end);
        int start = index;
        if (start == end) {
            return new Token(Kind.END, "", previousEnd, previousEnd);
        }
        if (text.charAt(start) == '"') {
            return string();
        }
        if (lookingAt("^^(")) {
            index += 2;
            return new Token(Kind.SYMBOL, "^", start, index);
        }
        Spellings.Match<Vocabulary.Meaning> match = vocabulary.basicAt(text, start, end);
        if (isDigit(peek())
                || peek() == '.'
                || (match != null && match.meaning().text().equals("ᴇ"))) {
            return number();
        }
        if (match == null) {
            throw unknownWord();
        }
        index += match.spelling().length();
        String spelling = match.meaning().text();
        return new Token(match.meaning().kind(), spelling.equals("ʟ") ? listName() : spelling, start, index);
    }

    private Token string() {
        int start = index++;
        while (index < end && text.charAt(index) != '"' && text.charAt(index) != '→' && !lookingAt("->")) {
            index++;
        }
        String content = withoutSeparators(text.substring(start + 1, index));
        if (lookingAt("\"")) {
            index++;
        }
        return new Token(Kind.STRING, content, start, index);
    }

    private Token number() {
        int start = index;
        StringBuilder number = new StringBuilder();
        int digits = digits(number);
        if (take(".")) {
            digits += digits(number.append('.'));
            if (digits == 0 || peek() == '.') {
                throw new SyntaxFault(start, "syntax error: this number has a stray point");
            }
        }
        if (take("ᴇ") || take("|E")) {
            number.append(take("⁻") || take("~") || take("|-") || take("-") ? "ᴇ⁻" : "ᴇ");
            if (digits(number) == 0) {
                throw new SyntaxFault(index, "syntax error: ᴇ needs digits after it");
            }
        }
        return new Token(Kind.NUMBER, number.toString(), start, index);
    }

    private int digits(StringBuilder number) {
        int count = 0;
        for (; isDigit(peek()) && (number.isEmpty() || !lookingAt(POWER_OF_TEN)); count++) {
            number.append(text.charAt(index++));
        }
        return count;
    }

    private String listName() {
        StringBuilder name = new StringBuilder("ʟ");
        while (name.length() <= LONGEST_LIST_NAME) {
            char next = peek();
            if (take("θ") || take("theta")) {
                name.append('θ');
            } else if ((next >= 'A' && next <= 'Z') || (isDigit(next) && name.length() > 1)) {
                name.append(text.charAt(index++));
            } else {
                break;
            }
        }
        if (name.length() == 1) {
            throw new SyntaxFault(index, "syntax error: a list's name starts with a capital or θ");
        }
        return name.toString();
    }

    /** Each character of a number or a list's name is a token on the calculator, so a separator does not end those. */
    private char peek() {
        while (index < end && text.charAt(index) == SEPARATOR) {
            index++;
        }
        return index < end ? text.charAt(index) : '\n';
    }

    private boolean take(String word) {
        boolean found = peek() == word.charAt(0) && lookingAt(word);
        index += found ? word.length() : 0;
        return found;
    }

    private boolean lookingAt(String word) {
        return index + word.length() <= end && text.startsWith(word, index);
    }

    private SyntaxFault unknownWord() {
        if (!isLetterAt(index)) {
            String sign = PortableText.of(text.codePointAt(index));
            return new SyntaxFault(index, "syntax error: unexpected " + sign);
        }
        int first = index;
        while (first > 0 && isLetterAt(first - 1)) {
            first--;
        }
        int last = index;
        while (last < end && isLetterAt(last)) {
            last++;
        }
        String word = text.substring(first, last < end && text.charAt(last) == '(' ? last + 1 : last);
        String advice =
                word.length() == 1 ? "; variables are capitals" : NearMiss.suggestion(word, vocabulary.functionNames());
        return new SyntaxFault(first, "syntax error: unknown word " + word + advice);
    }

    private boolean isLetterAt(int at) {
        return text.charAt(at) < 0x80 && Character.isLetter(text.charAt(at));
    }
}
