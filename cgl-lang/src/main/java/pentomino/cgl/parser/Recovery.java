package pentomino.cgl.parser;

import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

/** Reports syntax errors, and keeps the parser's idea of the open blocks in step with the one that the writer had. */
final class Recovery {
    private final Scanner in;
    private final Problems problems;
    private @Nullable Integer spareClosers;

    /** The first block in this definition whose closing brace is indented less than its header. */
    private @Nullable SourceSection outdented;

    private boolean isUnclosed;

    Recovery(Scanner in, Problems problems) {
        this.in = in;
        this.problems = problems;
    }

    /** Reports the fault of the line that starts there, and goes to the next line. Returns whether a block starts at that. */
    boolean skipLine(ProgramError fault, int start, boolean isHeader) {
        SourceSection line = in.lineFrom(start);
        problems.error(fault.problem());
        in.rewind(start);
        in.skipRestOfLine();
        String text = Sections.textOf(line);
        if (text.indexOf('{') >= 0) {
            return text.lastIndexOf('{') > text.lastIndexOf('}');
        }
        if (in.accept("{")) {
            in.skipLines();
            return true;
        }
        return isHeader && takeSpareCloser();
    }

    /** Reports a fault where a closing brace may follow on the same line. */
    void skipRow(ProgramError fault) {
        problems.error(fault.problem().note("# is a black pixel, + a white one, and . leaves the screen as it is"));
        in.take(character -> character != '}' && character != '\n' && character != '\r');
    }

    /** Passes a block of which it is not known whether it holds pixels or statements. */
    void skipBlock() {
        for (int open = 1; open > 0 && !in.atEnd() && !atDefinition(); in.skipRestOfLine()) {
            String line = Sections.textOf(in.lineFrom(in.start()));
            open += (line.indexOf('{') < 0 ? 0 : 1) - (line.indexOf('}') < 0 ? 0 : 1);
        }
    }

    private boolean takeSpareCloser() {
        int spare = spareClosers == null ? in.spareClosers() : spareClosers;
        spareClosers = spare - 1;
        return spare > 0;
    }

    void startDefinition() {
        outdented = null;
        isUnclosed = false;
    }

    /** Takes the brace that ends the block with this header, or reports that there will be none. */
    boolean endsBlock(int header) {
        int place = in.start();
        if (in.accept("}")) {
            if (outdented == null && in.indentationAt(place) < in.indentationAt(header)) {
                outdented = in.lineFrom(header);
            }
            return true;
        }
        if (!in.atEnd() && !atDefinition()) {
            return false;
        }
        if (!isUnclosed) {
            isUnclosed = true;
            problems.error(Problem.at(
                            outdented == null ? in.lineFrom(header) : outdented,
                            "this block is never closed: expected '}' before "
                                    + (in.atEnd()
                                            ? "the end of the file"
                                            : "line " + in.tokenAt(place).getStartLine()))
                    .help("end the block with } on a line of its own"));
        }
        return true;
    }

    /** Whether the last definition ended without its brace, and so at the start of a line. */
    boolean isUnclosed() {
        return isUnclosed;
    }

    private boolean atDefinition() {
        if (!in.at("~") && !in.at("#")) {
            return false;
        }
        int place = in.start();
        in.rewind(place + 1);
        boolean found = !in.take(Scanner::isNameCharacter).isEmpty() && in.at("{");
        in.rewind(place);
        return found;
    }
}
