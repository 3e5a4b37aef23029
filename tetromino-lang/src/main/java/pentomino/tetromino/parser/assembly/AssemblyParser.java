package pentomino.tetromino.parser.assembly;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.TokenCursor;
import pentomino.tetromino.parser.assembly.AssemblyLexer.Kind;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Define;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Instruction;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Label;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Literal;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Name;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Operand;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Segment;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Statement;

/** Reads one file. Line ends mean nothing to it, except that after a fault it goes on at the next line or label. */
public final class AssemblyParser {
    private final AssemblyLexer lexer;
    private final TokenCursor tokens;
    private final List<Statement> statements = new ArrayList<>();
    /** These wait, since a bad token anywhere is reported first. */
    private final List<Problem> badGrammar = new ArrayList<>();

    private int start;
    private int end;

    private AssemblyParser(Source source, Problems problems) {
        lexer = new AssemblyLexer(source, problems);
        tokens = lexer.cursor;
    }

    public static AssemblySyntax parse(Source source, Problems problems) {
        AssemblyParser parser = new AssemblyParser(source, problems);
        for (int count = 0; parser.lexer.kind() != Kind.END; count++) {
            if (count == Parser.MOST_STATEMENTS) {
                parser.fault("the file has more than " + Parser.MOST_STATEMENTS + " statements");
                break;
            }
            parser.statement();
        }
        parser.badGrammar.forEach(problems::error);
        return new AssemblySyntax(source, List.copyOf(parser.statements));
    }

    private void statement() {
        start = tokens.start();
        switch (lexer.kind()) {
            case NUMBER -> statements.add(take(lexer.literal()));
            case LABEL -> statements.add(new Label(take(lexer.name()), at()));
            case MNEMONIC -> instruction(take(Objects.requireNonNull(Mnemonic.named(tokens.text()))));
            case DEFINE -> define();
            case SEGMENT -> segment();
            case REFERENCE, BAD, END -> {
                if (lexer.kind() == Kind.REFERENCE) {
                    badGrammar.add(strayName());
                }
                advance();
                recover();
            }
        }
    }

    private Problem strayName() {
        Problem problem = tokens.unexpected("");
        if (badGrammar.size() < NearMiss.MOST_SUGGESTIONS) {
            problem = problem.suggesting(tokens.text(), AssemblyKeywords.ALL.names());
        }
        return problem.fixes().isEmpty()
                ? problem.note(
                        "this is no mnemonic. A label ends in a colon, and a name can only be an instruction's operand")
                : problem;
    }

    private void instruction(Mnemonic mnemonic) {
        Operand operand = mnemonic.size() == 1 ? null : operand(mnemonic);
        statements.add(new Instruction(mnemonic, operand, at()));
    }

    private @Nullable Operand operand(Mnemonic mnemonic) {
        if (lexer.kind() == Kind.REFERENCE) {
            return take(lexer.reference());
        } else if (lexer.kind() == Kind.NUMBER && lexer.literal().width() < mnemonic.size()) {
            return take(lexer.literal());
        }
        String wanted = mnemonic.size() == 2 ? "byte value or constant" : "address, constant, or label";
        expected("immediate " + wanted + " after " + mnemonic, "");
        return null;
    }

    private void define() {
        advance();
        if (lexer.kind() != Kind.REFERENCE) {
            expected("constant name", lexer.kind() == Kind.NUMBER ? "\nnote: this reads as a hexadecimal number" : "");
            return;
        }
        Name name = lexer.name();
        Literal value = null;
        if (!name.at().equals(tokens.at())) {
            fault("unexpected offset: a constant's name has no + or -");
            advance();
            recover();
        } else {
            advance();
            value = number("constant value");
        }
        statements.add(new Define(name, value, at()));
    }

    private void segment() {
        advance();
        Literal address = number("origin address");
        if (address != null && address.value() < 0) {
            badGrammar.add(Problem.at(address.at(), "a segment's address cannot be negative"));
        } else if (address != null) {
            statements.add(new Segment(address.value(), at()));
        }
    }

    private @Nullable Literal number(String role) {
        if (lexer.kind() == Kind.NUMBER) {
            return take(lexer.literal());
        }
        expected(role, lexer.kind() == Kind.REFERENCE ? "\nnote: it must be two or four hexadecimal digits" : "");
        return null;
    }

    /** A token on a later line may well begin a statement, unless it is a name. */
    private void expected(String what, String note) {
        fault("expected " + what + ", but found " + tokens.describe() + note);
        if (lexer.kind() == Kind.REFERENCE) {
            lexer.advance();
        }
        recover();
    }

    /** A bad token has its own message. */
    private void fault(String message) {
        if (lexer.kind() != Kind.BAD) {
            badGrammar.add(Problem.at(tokens.at(), message));
        }
    }

    private void recover() {
        while (lexer.kind() != Kind.END && lexer.kind() != Kind.LABEL && !tokens.startsLine()) {
            lexer.advance();
        }
    }

    private <T> T take(T content) {
        advance();
        return content;
    }

    private void advance() {
        end = tokens.end();
        lexer.advance();
    }

    private SourceSection at() {
        return tokens.section(start, end);
    }
}
