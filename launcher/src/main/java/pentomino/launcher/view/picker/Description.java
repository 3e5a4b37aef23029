package pentomino.launcher.view.picker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a program says of itself: its first comment, if that is near the top. */
public final class Description {
    private static final int OPENING_LINES = 5;
    private static final int OPENING_BYTES = 4096;

    /** A comment in any of the languages. A line that opens a block is a CGL shape. */
    private static final Pattern COMMENT =
            Pattern.compile("\\h*+(?://++|#++|;++|\"|/?\\*++)\\h*+([\\p{L}0-9].*)(?<!\\{)");

    private static final Pattern CLOSING_MARK = Pattern.compile("(?:\\*/|(?<!#)#++|\")$");

    /** Some calculator programs keep their icon in a comment. */
    private static final Pattern NO_WORDS = Pattern.compile("\\p{XDigit}{32,}|\\P{L}*");

    /** Brainfuck's comments have no mark: they are four words or more, two of them long and in lower case. */
    private static final Pattern PROSE = Pattern.compile("(?=(?:.* \\p{Ll}{3}){2})\\p{L}+:?( [\\p{L}0-9':;]+){3}.*");

    private static final int LONGEST = 200;

    private Description() {}

    /** Empty if the program says nothing, or is not a text file. */
    public static String ofFile(Path file) {
        String opening = Files.isRegularFile(file) ? ProgramScanner.openingOf(file, OPENING_BYTES) : "";
        return opening.indexOf('\0') < 0 ? of(opening) : "";
    }

    /** Empty if the program says nothing. */
    static String of(String text) {
        return text.lines()
                .limit(OPENING_LINES)
                .map(line -> COMMENT.matcher(shortened(line)))
                .filter(Matcher::matches)
                .map(comment -> withoutClosingMark(comment.group(1)))
                .filter(NO_WORDS.asMatchPredicate().negate())
                .findFirst()
                .or(() -> text.lines().findFirst().map(Description::shortened).filter(PROSE.asMatchPredicate()))
                .orElse("");
    }

    private static String shortened(String line) {
        return line.substring(0, Math.min(line.length(), LONGEST)).strip();
    }

    private static String withoutClosingMark(String comment) {
        boolean endsQuotation = comment.endsWith("\"") && comment.indexOf('"') < comment.length() - 1;
        return endsQuotation
                ? comment
                : CLOSING_MARK.matcher(comment).replaceFirst("").strip();
    }
}
