package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.words.Glossary;

/** All the checks of a program that parses. Each later one looks only at what the earlier ones found no fault with. */
public final class ProgramCheck {
    /** Labels that are some other language's headers, such as Python's {@code else:} and {@code if x > 1:}. */
    private static final Pattern HEADER = Pattern.compile(
            "else|(?:if|elif|else|while|for|def|repeat|goto|call)[\\s(].*|.*\\s#.*|(?://|;).*",
            Pattern.CASE_INSENSITIVE);

    /** Only DBG.BRK and POLY.CALL take more, and the time to place an argument grows with their number. */
    private static final int MOST_ARGUMENTS = 32;

    private ProgramCheck() {}

    /** The lines are all that were read, with the included files' own. */
    public static void report(
            List<Line> lines,
            Listing listing,
            Glossary<? extends Signature.Holder> commands,
            Set<String> keyNames,
            Problems problems) {
        ListingCheck check =
                new ListingCheck(listing, commands, listing.labels().keySet());
        List<Line.Statement> unfit = new ArrayList<>();
        List<Operand> operands = new ArrayList<>();
        BitSet fitting = check.report(problems);
        for (int i = 0; i < listing.statements().size(); i++) {
            Line.Statement line = listing.statements().get(i);
            if (!fitting.get(i)) {
                unfit.add(line);
                continue;
            }
            for (int index = 0; index < Math.min(line.arguments().size(), MOST_ARGUMENTS); index++) {
                operands.add(new Operand(line, commands.get(line.name()).signature(), index));
            }
        }
        Definitions definitions = new Definitions(lines, operands, unfit);
        RangeCheck ranges = new RangeCheck(listing, operands, definitions);
        KeyCheck keys = new KeyCheck(keyNames, definitions);
        for (Operand operand : operands) {
            ArgumentCheck.problemOf(operand, definitions)
                    .or(() -> ranges.problemOf(operand))
                    .or(() -> keys.problemOf(operand))
                    .ifPresentOrElse(problems::warning, () -> definitions.reportUnset(operand, problems));
            EscapeCheck.report(operand, ranges, problems);
        }
        reportLoadTimeLines(lines, operands, problems);
        if (unfit.isEmpty()) {
            FrameCheck.problemOf(listing, check).ifPresent(problems::warning);
            ColourCheck.problemOf(listing, operands, definitions).ifPresent(problems::warning);
        }
    }

    private static void reportLoadTimeLines(List<Line> lines, List<Operand> operands, Problems problems) {
        Set<Argument> targets = new HashSet<>();
        operands.stream()
                .filter(operand -> operand.kind() == Signature.Kind.LABEL)
                .forEach(operand -> targets.add(operand.argument()));
        for (Line line : lines) {
            if (line instanceof Line.Label(String name, SourceSection section)
                    && !targets.contains(new Argument.Name(name))
                    && HEADER.matcher(name).matches()) {
                problems.warning(PtmlHabits.ALL.advise(
                        Problem.at(section, "this line ends in a colon, so it is only a label, and does nothing")));
            } else if (line instanceof Line.Statement data && data.name().equals("DATA")) {
                ArgumentCheck.problemOfData(data).ifPresent(problems::warning);
            }
        }
    }
}
