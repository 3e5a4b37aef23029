package pentomino.tuga.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import pentomino.support.errors.ProgramError;
import pentomino.support.words.Word;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Operands;

/**
 * What a command's argument must be. The checker and the running command both go by it.
 *
 * @param takesNumbers whether its value must be a number or a list of them, whose count and bounds are then checked
 * @param textCheck throws a {@link ProgramError} for a string that the command cannot use
 * @param fileNamed gives the name of the file in such a string, if the command reads one
 */
public record Signature(
        Word word,
        Form form,
        boolean takesNumbers,
        int fewestValues,
        List<Range> ranges,
        Consumer<String> textCheck,
        Optional<UnaryOperator<String>> fileNamed) {
    /** The bounds of one of a command's values, as a whole number. */
    public record Range(String what, int lowest, int highest) {}

    /** Throws a {@link SyntaxFault} if the line cannot run. */
    public void checkForm(Syntax.Line line, Syntax.Instruction instruction) {
        if (form == Form.UNSUPPORTED) {
            throw new SyntaxFault(line.section().getCharIndex(), word.name() + " is not supported");
        }
        String lack = form.lackOf(instruction);
        if (lack != null) {
            throw new SyntaxFault(instruction.argumentStart(), needs(lack));
        }
        try {
            if (instruction.argument() instanceof Syntax.Raw(String text)) {
                textCheck.accept(text);
            } else if (instruction.statements().isEmpty()) {
                checkCount(0);
            }
        } catch (ProgramError e) {
            throw new SyntaxFault(instruction.argumentStart(), e.message());
        }
    }

    /** The values of an argument, if they are enough and within their bounds. */
    public Operands checked(Operands values) {
        checkCount(values.count());
        for (int i = 0; i < Math.min(values.count(), ranges.size()); i++) {
            checkBounds(i, values, i);
        }
        return values;
    }

    /** Holds one of the values against the bounds of a place in the argument. */
    void checkBounds(int place, Operands values, int index) {
        if (place >= ranges.size()) {
            return;
        }
        Range range = ranges.get(place);
        if (values.whole(index) < range.lowest() || values.whole(index) > range.highest()) {
            String bounds = range.highest() == Integer.MAX_VALUE
                    ? "at least " + range.lowest()
                    : "from " + range.lowest() + " to " + range.highest();
            throw Errors.domain(range.what() + " must be " + bounds, values.real(index));
        }
    }

    void checkCount(int values) {
        if (values < fewestValues) {
            throw Errors.of(needs(fewestValues == 1 ? "a value" : fewestValues + " values"));
        }
    }

    private String needs(String what) {
        return word.name() + " needs " + what + ": write " + String.join(" or ", word.signatures());
    }
}
