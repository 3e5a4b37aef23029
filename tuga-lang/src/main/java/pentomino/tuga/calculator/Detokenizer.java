package pentomino.tuga.calculator;

import java.util.ArrayList;
import java.util.List;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Lexer;
import pentomino.tuga.parser.Spellings;
import pentomino.tuga.parser.Vocabulary;

/** Turns a calculator program into text that means the same. */
public final class Detokenizer {
    private final Vocabulary vocabulary;
    private final TokenTable table = new TokenTable();
    private final StringBuilder text = new StringBuilder();

    private Detokenizer(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** The text of a {@code .8xp} file. */
    public static String textOf(Vocabulary vocabulary, byte[] file) throws DamagedFileException {
        return new Detokenizer(vocabulary).decode(CalculatorFile.programIn(file));
    }

    private String decode(byte[] body) {
        List<String> line = new ArrayList<>();
        int index = 0;
        while (index < body.length) {
            int code = body[index++] & 0xff;
            if (TokenTable.isPrefix(code) && index < body.length) {
                code = code << 8 | (body[index++] & 0xff);
            }
            String token = table.textOf(code);
            if (token.equals("\n")) {
                writeLine(line);
                line.clear();
            } else {
                line.add(token);
            }
        }
        if (!line.isEmpty()) {
            writeLine(line);
        }
        return text.toString();
    }

    private void writeLine(List<String> tokens) {
        String joined = String.join("", tokens);
        int indentation = joined.length() - joined.stripLeading().length();
        boolean isComment = joined.startsWith("\"", indentation);
        boolean inString = false;
        int start = 0;
        for (String token : tokens) {
            text.append(token);
            inString = token.equals("\"") ? !inString : inString && !token.equals("→");
            int fused = inString ? (joined.startsWith("->", start) ? 2 : 0) : longestWord(joined, start, indentation);
            if (!isComment && fused > token.length()) {
                text.append(Lexer.SEPARATOR);
            }
            start += token.length();
        }
        text.append('\n');
    }

    /** How much of the line the parser would take for one token, were nothing written between. */
    private int longestWord(String line, int start, int indentation) {
        Spellings.Match<Vocabulary.Meaning> word = vocabulary.basicAt(line, start, line.length());
        int length = word != null && table.key(word.meaning().text()) != null
                ? word.spelling().length()
                : 0;
        Spellings.Match<CommandWord> shorthand =
                start == indentation ? vocabulary.shorthandAt(line, start, line.length()) : null;
        return shorthand == null || vocabulary.command(shorthand.spelling()) != null
                ? length
                : Math.max(length, shorthand.spelling().length());
    }
}
