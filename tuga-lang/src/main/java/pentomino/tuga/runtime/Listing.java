package pentomino.tuga.runtime;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.NearMiss;
import pentomino.support.flow.JumpTable;
import pentomino.tuga.parser.Syntax;

/**
 * A compiled file. A line's address is the file's base plus its line number.
 *
 * @param labels the address after each label that is not computed
 * @param icon the hex digits of the header's icon, or none
 */
public record Listing(
        Source source,
        int base,
        int lineCount,
        JumpTable table,
        Map<Syntax.Label, Integer> labels,
        List<Diagnostic> warnings,
        List<FileUse> fileUses,
        String icon) {
    /** A line that names another file: a program, or else an AppVar. */
    public record FileUse(SourceSection section, String name, boolean isProgram) {}

    public int firstAddress() {
        return base + 1;
    }

    /** One past the last line: going there ends the program. */
    public int endAddress() {
        return base + lineCount + 1;
    }

    /** The message for a label that is not among the known ones. */
    public static String notFound(Syntax.Label label, Collection<Syntax.Label> known) {
        List<String> names = known.stream().map(Listing::nameOf).toList();
        String advice = label instanceof Syntax.NamedLabel ? NearMiss.suggestion(nameOf(label), names) : "";
        return "label " + nameOf(label) + " not found" + advice;
    }

    public static String nameOf(Syntax.Label label) {
        return switch (label) {
            case Syntax.NamedLabel(String name) -> name;
            case Syntax.NumberedLabel(int number) -> Integer.toString(number);
            case Syntax.ComputedLabel _ -> "(computed)";
        };
    }
}
