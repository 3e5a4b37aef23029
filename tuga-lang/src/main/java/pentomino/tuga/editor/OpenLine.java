package pentomino.tuga.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pentomino.support.editor.Document;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.text.SourceText;
import pentomino.support.words.Glossary;
import pentomino.support.words.Word;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Lexer;
import pentomino.tuga.parser.Spellings;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.parser.Token;

/** A line as far as the cursor: its command, and what is written of the argument. It need not parse. */
record OpenLine(CommandWord command, String written) {
    /** A function or a bracket that is not yet closed, and the commas in it. */
    private record Open(Token token, int commas) {}

    /** There is none in a comment, or while the command's name is being typed. */
    static Optional<OpenLine> before(Document document, int offset) {
        String line = document.lineBefore(offset).stripLeading();
        int gap = SourceText.endOfWord(line, 0, line.length());
        CommandWord named = Builtins.VOCABULARY.command(line.substring(0, gap));
        if (named != null) {
            return gap == line.length()
                    ? Optional.empty()
                    : Optional.of(new OpenLine(named, line.substring(gap).stripLeading()));
        }
        Spellings.Match<CommandWord> shorthand = line.isEmpty() || line.matches("[A-Za-z]+")
                ? null
                : Builtins.VOCABULARY.shorthandAt(line, 0, line.length());
        return Optional.ofNullable(shorthand)
                .map(match -> new OpenLine(
                        match.meaning(),
                        line.substring(match.spelling().length()).stripLeading()));
    }

    /** The tokens up to the first that makes no sense, without the one that marks the end. */
    static List<Token> tokensOf(String text) {
        for (int end = text.length(); end > 0; ) {
            try {
                List<Token> tokens = Lexer.tokens(Builtins.VOCABULARY, text, 0, end);
                return tokens.subList(0, tokens.size() - 1);
            } catch (SyntaxFault fault) {
                end = Math.min(fault.index(), end - 1);
            }
        }
        return List.of();
    }

    boolean isInString() {
        return written.chars().filter(character -> character == '"').count() % 2 == 1;
    }

    /** Which of the command's values the cursor is in. */
    int argument() {
        if (command.reading() == CommandWord.Reading.STRING && written.startsWith("\"")) {
            return command.name().equals("TEXT") ? 0 : written.split(",", -1).length - 1;
        }
        List<Open> open = stillOpen();
        return open.get(open.size() > 1 && open.get(1).token().is("{") ? 1 : 0).commas();
    }

    /** That of the innermost function, or else the command's. */
    SignatureHelp signature(Glossary<Word> words) {
        List<Open> open = stillOpen();
        for (int i = open.size() - 1; i > 0; i--) {
            Word function = open.get(i).token().kind() == Token.Kind.FUNCTION
                    ? words.find(open.get(i).token().text())
                    : null;
            if (function != null) {
                return SignatureHelp.of(function, open.get(i).commas());
            }
        }
        return SignatureHelp.of(
                words.get(command.name()),
                argument(),
                form -> written.isEmpty()
                        || (form.contains("{") == written.startsWith("{")
                                && form.contains("\"") == written.startsWith("\"")));
    }

    /** From the outside in. The first stands for the argument as a whole. */
    private List<Open> stillOpen() {
        List<Open> open = new ArrayList<>(List.of(new Open(new Token(Token.Kind.END, "", 0, 0), 0)));
        for (Token token : tokensOf(written)) {
            int last = open.size() - 1;
            if (token.is("{")
                    || (token.kind() != Token.Kind.STRING && token.text().endsWith("("))) {
                open.add(new Open(token, 0));
            } else if (token.is(",")) {
                open.set(last, new Open(open.get(last).token(), open.get(last).commas() + 1));
            } else if (token.is(":") || token.is("→")) {
                open.subList(1, open.size()).clear();
            } else if (last > 0 && (token.is(")") || token.is("}"))) {
                open.remove(last);
            }
        }
        return open;
    }
}
