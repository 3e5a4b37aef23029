package pentomino.tuga.check;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pentomino.support.errors.NearMiss;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.values.Reals;

/** A file's labels. */
public final class Labels {
    private final Map<Syntax.Label, Integer> lineNumbers = new LinkedHashMap<>();
    private boolean hasComputed;
    private int suggestions;

    public Labels(List<Syntax.Line> lines) {
        for (Syntax.Line line : lines) {
            Syntax.Label label = line.isCommand("LABEL") ? line.label() : null;
            if (label instanceof Syntax.ComputedLabel) {
                hasComputed = true;
            } else if (label != null) {
                lineNumbers.putIfAbsent(label, line.number());
            }
        }
    }

    /** The line number of each label that is not computed. */
    public Map<Syntax.Label, Integer> lineNumbers() {
        return lineNumbers;
    }

    /** Whether only the running program knows where the label is. */
    public boolean isDynamic(Syntax.Label label) {
        return label instanceof Syntax.ComputedLabel
                || (hasComputed && label instanceof Syntax.NumberedLabel(int number) && Reals.whole(number) == number);
    }

    /** Why a jump to the label cannot work. */
    public Optional<String> faultOf(Syntax.Label label) {
        return isDynamic(label) || lineNumbers.containsKey(label)
                ? Optional.empty()
                : Optional.of(
                        notFound(label, suggestions++ < NearMiss.MOST_SUGGESTIONS ? lineNumbers.keySet() : Set.of()));
    }

    /** The message for a label that is not among the known ones. */
    public static String notFound(Syntax.Label label, Collection<Syntax.Label> known) {
        List<String> names = known.stream().map(Labels::nameOf).toList();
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
