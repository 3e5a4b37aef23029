package pentomino.tuga.parser;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.console.PortableText;
import pentomino.support.text.SourceText;

/** Reads what follows a command, in the way that the command asks for. */
public final class ArgumentParser {
    /** A longer number is still a label, but no computed jump reaches it. */
    private static final int MOST_LABEL_DIGITS = 9;

    private static final Pattern NUMBER = Pattern.compile("\\+? *([0-9]+)");

    private final Vocabulary vocabulary;
    private final String text;

    ArgumentParser(Vocabulary vocabulary, String text) {
        this.vocabulary = vocabulary;
        this.text = text;
    }

    /** The label that this text means when it is not computed. */
    public static Syntax.Label fixedLabel(String written) {
        Matcher number = NUMBER.matcher(written);
        if (!number.matches()) {
            return new Syntax.NamedLabel(unquoted(written));
        }
        String digits = number.group(1).replaceFirst("^0+(?=.)", "");
        return digits.length() > MOST_LABEL_DIGITS
                ? new Syntax.NamedLabel(digits)
                : new Syntax.NumberedLabel(Integer.parseInt(digits));
    }

    /** The text less any enclosing quotes. */
    public static String unquoted(String written) {
        if (!written.startsWith("\"")) {
            return written;
        }
        return written.substring(1, written.length() - (written.length() > 1 && written.endsWith("\"") ? 1 : 0));
    }

    Syntax.Argument parse(CommandWord command, int start, int end) {
        if (start == end) {
            return new Syntax.Code(List.of());
        }
        return switch (command.reading()) {
            case CODE -> code(start, end);
            case STRING ->
                text.charAt(start) == '"' && PortableText.indexOf(text, "\"", start + 1, end) < 0
                        ? new Syntax.Raw(Lexer.withoutSeparators(text.substring(start + 1, end)))
                        : code(start, end);
            case LABEL -> label(start, end);
            case CODE_AND_LABEL -> codeAndLabel(command, start, end);
            case TEXT -> new Syntax.Raw(plain(start, end));
        };
    }

    private Syntax.Code code(int start, int end) {
        return ExpressionParser.parse(vocabulary, text, start, end);
    }

    private Syntax.Label label(int start, int end) {
        String written = plain(start, end);
        if (written.isEmpty()) {
            throw new SyntaxFault(start, "a label is missing");
        }
        boolean computed = written.charAt(0) == '+' || Lexer.isDigit(written.charAt(0));
        return computed && !NUMBER.matcher(written).matches()
                ? new Syntax.ComputedLabel(code(start, end))
                : fixedLabel(written);
    }

    private Syntax.Argument codeAndLabel(CommandWord command, int start, int end) {
        int comma = start + text.substring(start, end).lastIndexOf(',');
        if (comma <= start) {
            throw new SyntaxFault(start, command.name() + " needs a value, a comma and a label");
        }
        int last = end;
        while (Lexer.skipBlanks(text, last - 1, last) == last) {
            last--;
        }
        int labelEnd = text.charAt(last - 1) == '}' ? last - 1 : last;
        int labelStart = Lexer.skipBlanks(text, comma + 1, labelEnd);
        return new Syntax.CodeAndLabel(code(start, comma), labelStart, label(labelStart, labelEnd));
    }

    /** Trimmed, with no separators, and with every blank a space. */
    private String plain(int start, int end) {
        StringBuilder plain = new StringBuilder();
        for (int i = start; i < end; i++) {
            char character = text.charAt(i);
            if (character != Lexer.SEPARATOR) {
                plain.append(SourceText.isBlank(character) ? ' ' : character);
            }
        }
        return plain.toString().strip();
    }
}
