package pentomino.tuga.calculator;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Lexer;
import pentomino.tuga.parser.Spellings;
import pentomino.tuga.parser.Vocabulary;

/** Turns a calculator program into text that means the same. */
public final class Detokenizer {
    /**
     * A program as text.
     *
     * @param spelledOut its words from outside Tuga, which would convert back as single letters
     * @param hasUnassigned whether it has codes that are no token, each as a private-use character
     */
    public record Text(String text, List<String> spelledOut, boolean hasUnassigned) {}

    private static final TokenTable TABLE = TokenTable.INSTANCE;

    private Detokenizer() {}

    /** The text of a program's tokens. */
    public static Text textOf(Vocabulary vocabulary, byte[] body) {
        StringBuilder text = new StringBuilder();
        Set<String> spelledOut = new LinkedHashSet<>();
        boolean hasUnassigned = false;
        List<String> line = new ArrayList<>();
        int index = 0;
        while (index < body.length) {
            int code = body[index++] & 0xff;
            if (TABLE.isPrefix(code) && index < body.length) {
                code = code << 8 | (body[index++] & 0xff);
            }
            String token = TABLE.textOf(code);
            hasUnassigned |= !TABLE.isAssigned(code);
            if (TABLE.isSpelledOut(code)) {
                spelledOut.add(token.strip());
            }
            if (token.equals("\n")) {
                writeLine(vocabulary, line, text);
                line.clear();
            } else {
                line.add(token);
            }
        }
        if (!line.isEmpty()) {
            writeLine(vocabulary, line, text);
        }
        return new Text(text.toString(), List.copyOf(spelledOut), hasUnassigned);
    }

    private static void writeLine(Vocabulary vocabulary, List<String> tokens, StringBuilder text) {
        String joined = String.join("", tokens);
        int indentation = joined.length() - joined.stripLeading().length();
        boolean isComment = joined.startsWith("\"", indentation);
        boolean inString = false;
        int start = 0;
        for (String token : tokens) {
            text.append(token);
            inString = token.equals("\"") ? !inString : inString && !token.equals("→");
            int fused = inString
                    ? (joined.startsWith("->", start) ? 2 : 0)
                    : longestWord(vocabulary, joined, start, indentation);
            if (!isComment && fused > token.length()) {
                text.append(Lexer.SEPARATOR);
            }
            start += token.length();
        }
        text.append('\n');
    }

    /** How much of the line the parser would take for one token, were nothing written between. */
    private static int longestWord(Vocabulary vocabulary, String line, int start, int indentation) {
        Spellings.Match<Vocabulary.Meaning> word = vocabulary.basicAt(line, start, line.length());
        int length = word != null && TABLE.key(word.meaning().text()) != null
                ? word.spelling().length()
                : 0;
        Spellings.Match<CommandWord> shorthand =
                start == indentation ? vocabulary.shorthandAt(line, start, line.length()) : null;
        return shorthand == null || vocabulary.command(shorthand.spelling()) != null
                ? length
                : Math.max(length, shorthand.spelling().length());
    }
}
