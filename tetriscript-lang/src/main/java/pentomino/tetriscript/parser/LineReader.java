package pentomino.tetriscript.parser;

import com.oracle.truffle.api.source.Source;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.text.SourceText;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.field.Piece;
import pentomino.tetriscript.field.Triplet;

/** Reads a {@code .tsc} file, whose lines are all drops or all listed rows. */
final class LineReader implements StepReader {
    private static final int DROP_WORDS = 4;
    private static final int LONGEST_QUOTE = 20;
    private static final String DROP_FORM = "COLOUR SHAPE ROTATION COLUMN";

    /** The × of Shift JIS, GBK, Big5, EUC-KR and EUC-JP, as it reads in Windows-1252. */
    private static final String ASIAN_TIMES = "(?<asian>\u0081~|¡[ÁÑ¿ß])";

    /** One damaged byte has a UTF-8 file read as Windows-1252, in which its × is two characters. */
    private static final Pattern COUNT = Pattern.compile("(?:×|Ã—|" + ASIAN_TIMES
            + ")[ \t\u00a0\u202f\u2007]*+(?<afterTimes>[0-9]++)" + "|(?<![A-Za-z0-9])x(?<afterX>[0-9]++)(?![A-Za-z])");

    private final Source source;
    private final String text;
    private final int fieldWidth;

    // The line at hand. One word more than a drop has is kept, to point at.
    private final int[] starts = new int[DROP_WORDS + 1];
    private final int[] ends = new int[DROP_WORDS + 1];
    private int words;
    private int commentStart;
    private int lineEnd;
    private int line;

    private int position;

    /** How many words the first sound line had. */
    private int form;

    LineReader(Source source, int fieldWidth) {
        this.source = source;
        this.text = source.getCharacters().toString();
        this.fieldWidth = fieldWidth;
        this.position = SourceText.startOf(text);
    }

    @Override
    public @Nullable Step next() {
        while (position < text.length()) {
            splitLine();
            if (words > 0) {
                checkForm();
                Step step = words == DROP_WORDS ? drop() : listedRow();
                form = words;
                return step;
            }
        }
        return null;
    }

    private void splitLine() {
        int at = position;
        int wordStart = at;
        char character;
        words = 0;
        do {
            character = charAt(at++);
            if (endsWords(character) || SourceText.isBlank(character)) {
                addWord(wordStart, at - 1);
                wordStart = at;
            }
        } while (!endsWords(character));
        commentStart = at - 1;
        while (character != '\n' && character != '\r') {
            character = charAt(at++);
        }
        lineEnd = at - 1;
        position = character == '\r' && charAt(at) == '\n' ? at + 1 : at;
        line++;
    }

    /** The last line need have no line end. */
    private char charAt(int at) {
        return at < text.length() ? text.charAt(at) : '\n';
    }

    private static boolean endsWords(char character) {
        return character == '\n' || character == '\r' || character == ';';
    }

    private void addWord(int start, int end) {
        if (end > start && words++ < starts.length) {
            starts[words - 1] = start;
            ends[words - 1] = end;
        }
    }

    private void checkForm() {
        if (words != DROP_WORDS && words != Triplet.LENGTH) {
            throw fault(
                    words > DROP_WORDS ? DROP_WORDS : 0,
                    "expected 4 words for a drop (" + DROP_FORM + ") or 3 colours for a listed row, but found " + words
                            + (words == 1 ? " word" : " words"));
        }
        if (form != 0 && form != words) {
            throw fault(
                    0,
                    "drops and listed rows cannot be mixed: this file began with "
                            + (form == DROP_WORDS
                                    ? "a drop, so expected 4 words (" + DROP_FORM + ")"
                                    : "a listed row, so expected 3 colours"));
        }
    }

    private Step drop() {
        Colour written = colour(0);
        Colour colour = Colour.ALL.get(letter(1, Colour.SHAPES, "a shape"));
        if (written != colour) {
            throw fault(
                    0,
                    colour.shape() + " must be " + colour.name().toLowerCase(Locale.ROOT) + " (" + colour.letter()
                            + ")");
        }
        Piece piece = Piece.of(colour, letter(2, "0123", "a rotation"));
        int column = number(starts[3], ends[3]);
        if (column < 0) {
            throw fault(3, "expected a column, in digits from 0, but found " + quoted(3));
        }
        if (column > fieldWidth - piece.width()) {
            throw fault(
                    3,
                    "this piece is " + piece.width() + " wide, so at column " + excerpt(3)
                            + " it is off the field, whose columns are 0 to " + (fieldWidth - 1));
        }
        return new Step.Drop(piece, column, starts[0], ends[3], line);
    }

    private Step listedRow() {
        Triplet triplet = new Triplet(colour(0), colour(1), colour(2));
        return new Step.Listed(triplet, repeats(), starts[0], ends[2], line);
    }

    private int repeats() {
        if (commentStart == lineEnd) {
            return 1;
        }
        Matcher match = COUNT.matcher(text).region(commentStart, lineEnd);
        if (!match.find()) {
            return 1;
        }
        if (match.start("asian") >= 0) {
            throw countFault(
                    match,
                    "this count seems to be in an Asian code page: save the file as UTF-8, or write x before the digits");
        }
        int count = number(Math.max(match.start("afterTimes"), match.start("afterX")), match.end());
        if (count < 1 || count > Step.Listed.MOST_REPEATS) {
            throw countFault(match, "expected a repeat count from 1 to " + Step.Listed.MOST_REPEATS);
        }
        return count;
    }

    private ProgramError countFault(Matcher count, String message) {
        return ProgramError.syntax(source.createSection(count.start(), count.end() - count.start()), message);
    }

    private Colour colour(int word) {
        return Colour.ALL.get(letter(word, Colour.LETTERS, "a colour"));
    }

    /** Which of the choices a word is, in either case. */
    private int letter(int word, String choices, String what) {
        char letter = text.charAt(starts[word]);
        int index = choices.indexOf(letter >= 'a' && letter <= 'z' ? letter - 'a' + 'A' : letter);
        if (index < 0 || ends[word] - starts[word] > 1) {
            throw fault(
                    word,
                    "expected " + what + " (" + choices.replace("", " ").strip() + "), but found " + quoted(word));
        }
        return index;
    }

    /** The value of decimal digits, at most the greatest int, or -1 if they are none. */
    private int number(int start, int end) {
        long value = 0;
        for (int at = start; at < end; at++) {
            int digit = text.charAt(at) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = Math.min(10 * value + digit, Integer.MAX_VALUE);
        }
        return (int) value;
    }

    private String quoted(int word) {
        return "'" + excerpt(word) + "'";
    }

    private String excerpt(int word) {
        return ends[word] - starts[word] > LONGEST_QUOTE
                ? text.substring(starts[word], starts[word] + LONGEST_QUOTE) + "…"
                : text.substring(starts[word], ends[word]);
    }

    private ProgramError fault(int word, String message) {
        return ProgramError.syntax(source.createSection(starts[word], ends[word] - starts[word]), message + advice());
    }

    private String advice() {
        return Instruction.ofBrainfuck(text.charAt(starts[0])) == null
                ? ""
                : "\nnote: a Brainfuck file's name must end in .b or .bf";
    }
}
