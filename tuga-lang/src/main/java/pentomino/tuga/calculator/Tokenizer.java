package pentomino.tuga.calculator;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;
import pentomino.tuga.parser.Lexer;
import pentomino.tuga.parser.Spellings;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.Token;
import pentomino.tuga.parser.Token.Kind;
import pentomino.tuga.parser.Vocabulary;

/** Turns a parsed program into the calculator's tokens, line for line, with each plain spelling as its key. */
public final class Tokenizer {
    private final Vocabulary vocabulary;
    private final TokenTable table = TokenTable.INSTANCE;
    private final ByteArrayOutputStream body = new ByteArrayOutputStream();
    private final String text;
    private SourceSection line;

    private Tokenizer(Vocabulary vocabulary, Source source) {
        this.vocabulary = vocabulary;
        this.text = source.getCharacters().toString();
        this.line = source.createSection(0, 0);
    }

    /**
     * The tokens of a program.
     *
     * @throws ProgramError if the calculator lacks one of its characters, or it is too long
     */
    public static byte[] tokensOf(Vocabulary vocabulary, Syntax.Script script) {
        Tokenizer tokenizer = new Tokenizer(vocabulary, script.source());
        script.lines().forEach(tokenizer::writeLine);
        return tokenizer.body.toByteArray();
    }

    private void writeLine(Syntax.Line next) {
        line = next.section();
        if (next.number() > 1) {
            writeCharacters("\n");
        }
        String written = line.getCharacters().toString();
        switch (next.content()) {
            case Syntax.Instruction instruction -> writeInstruction(instruction);
            case Syntax.Remark remark when remark == Syntax.Remark.COMMENT -> writeComment(written);
            default -> writeWords(written);
        }
        if (body.size() > CalculatorFile.LONGEST_BODY) {
            throw ProgramError.syntax(
                    line,
                    "the program is too long for a calculator: the limit is " + CalculatorFile.LONGEST_BODY + " bytes");
        }
    }

    private void writeInstruction(Syntax.Instruction instruction) {
        int start = instruction.argumentStart();
        int end = line.getCharEndIndex();
        if (instruction.isShorthand()) {
            writeKey(instruction.command().shorthands().getFirst());
        } else {
            writeCharacters(instruction.command().name() + (start < end ? " " : ""));
        }
        switch (instruction.argument()) {
            case Syntax.Code _, Syntax.ComputedLabel _ -> writeCode(start, end);
            case Syntax.CodeAndLabel both when both.label() instanceof Syntax.ComputedLabel -> writeCode(start, end);
            case Syntax.CodeAndLabel both -> {
                writeCode(start, both.labelStart());
                writeCharacters(text.substring(both.labelStart(), end));
            }
            default -> writeCharacters(text.substring(start, end));
        }
    }

    private void writeCode(int start, int end) {
        Token previous = new Token(Kind.SYMBOL, ":", start, start);
        List<Token> tokens = Lexer.tokens(vocabulary, text, start, end);
        int index = 0;
        while (index < tokens.size()) {
            Token token = tokens.get(index++);
            if (wouldJoin(previous, token)) {
                writeKey("*");
            }
            if (token.kind() != Kind.END
                    && (text.startsWith(Lexer.POWER_OF_TEN, token.start()) || text.startsWith("e^^(", token.start()))) {
                // The parser sees a base, a ^ and a bracket in what the calculator has one key for.
                writeKey(token.kind() == Kind.NUMBER ? "₁₀^(" : "𝑒^(");
                index += 2;
                previous = tokens.get(index - 1);
                continue;
            }
            switch (token.kind()) {
                case STRING -> {
                    boolean closed = token.end() - token.start() > 1 && text.charAt(token.end() - 1) == '"';
                    writeCharacters("\"" + token.text() + (closed ? "\"" : ""));
                }
                case END -> {}
                default -> writeKey(token.is("-") && !previous.endsOperand() ? "⁻" : token.text());
            }
            previous = token;
        }
    }

    /** Whether two factors that a space kept apart would become one number or one name without it. */
    private static boolean wouldJoin(Token left, Token right) {
        boolean named = left.kind() == Kind.LIST && left.text().startsWith("ʟ");
        return right.kind() == Kind.NUMBER
                ? named || left.kind() == Kind.NUMBER
                : named && right.kind() == Kind.VARIABLE;
    }

    private void writeKey(String key) {
        Integer code = table.key(key);
        if (code == null) {
            writeCharacters(key);
        } else {
            write(code);
        }
    }

    private void writeWords(String written) {
        write(written, table::wordAt, false);
    }

    private void writeCharacters(String written) {
        write(written, table::characterAt, false);
    }

    private void writeComment(String written) {
        write(written, table::characterAt, true);
    }

    private void write(String written, Lookup lookup, boolean mayReplace) {
        String plain = Lexer.withoutSeparators(written);
        int index = 0;
        while (index < plain.length()) {
            Spellings.Match<Integer> match = lookup.at(plain, index);
            int character = plain.codePointAt(index);
            if (match != null) {
                write(match.meaning());
            } else if (SourceText.isBlank(character) || mayReplace) {
                writeCharacters(SourceText.isBlank(character) ? " " : "?");
            } else {
                throw ProgramError.syntax(line, "there is no calculator token for " + Character.toString(character));
            }
            index += match == null
                    ? Character.charCount(character)
                    : match.spelling().length();
        }
    }

    private void write(int code) {
        if (code > 0xff) {
            body.write(code >> 8);
        }
        body.write(code);
    }

    private interface Lookup {
        Spellings.@Nullable Match<Integer> at(String text, int start);
    }
}
