package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Markup;
import pentomino.support.errors.Problem;

/** One argument of a line that fits its command, with the parameter that it is for. */
record Operand(Line.Statement line, Signature signature, int index) {
    Argument argument() {
        return line.arguments().get(index);
    }

    String command() {
        return line.name();
    }

    /** Its name in the command's signature, such as {@code glyph}. */
    String parameter() {
        return signature.parameter(index);
    }

    Signature.Kind kind() {
        return signature.kind(index);
    }

    SourceSection section() {
        return line.argumentSections().get(index);
    }

    Problem problem(String message) {
        return Problem.at(section(), message);
    }

    /** The text, if this is a literal that is printed with its escapes. */
    @Nullable
    String printed() {
        return command().startsWith("PRINT") && argument() instanceof Argument.Text(String text) ? text : null;
    }

    /** The escapes and runs of {@link #printed}. */
    List<Markup.Piece> pieces() {
        List<Markup.Piece> pieces = new ArrayList<>();
        String text = printed();
        if (text != null) {
            Markup.parse(text, command().equals("PRINTR"), pieces::add);
        }
        return pieces;
    }
}
