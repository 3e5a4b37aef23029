package pentomino.launcher.profile;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.tools.profiler.StackTraceEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pentomino.support.errors.Diagnostic;

/** Counts samples by subroutine and by line, and writes the report. */
final class Profile {
    private static final int FEW_SAMPLES = 50;
    private static final int LONGEST_TEXT = 70;

    private record Subroutine(String name, String file) {}

    private record Line(Source source, int number) {}

    private final Map<Subroutine, Integer> own = new LinkedHashMap<>();
    private final Map<Subroutine, Integer> withCallees = new HashMap<>();
    private final Map<Line, Integer> lines = new LinkedHashMap<>();
    private int samples;

    /** The stack starts with the innermost call. */
    synchronized void add(List<StackTraceEntry> stack, Optional<SourceSection> statement, int count) {
        List<Subroutine> callers = stack.stream()
                .filter(entry -> entry.getSourceSection() != null
                        && !entry.getSourceSection().getSource().isInternal())
                .map(Profile::subroutineOf)
                .distinct()
                .toList();
        if (!callers.isEmpty()) {
            samples += count;
            own.merge(callers.getFirst(), count, Integer::sum);
            callers.forEach(caller -> withCallees.merge(caller, count, Integer::sum));
            callers.forEach(caller -> own.putIfAbsent(caller, 0));
            statement.ifPresent(at -> lines.merge(new Line(at.getSource(), at.getStartLine()), count, Integer::sum));
        }
    }

    synchronized String report(int rows) {
        if (samples == 0) {
            return "No profile: no program ran for long enough to be sampled.\n";
        }
        List<String> report = new ArrayList<>(
                List.of("", "Hottest subroutines, of " + samples + " samples", "     own   with its calls"));
        hottest(own, rows)
                .forEach(row -> report.add("%s  %s  %s  (%s)"
                        .formatted(
                                share(row.getValue()),
                                share(withCallees.getOrDefault(row.getKey(), 0)),
                                row.getKey().name(),
                                row.getKey().file())));
        report.addAll(List.of("", "Hottest lines"));
        List<Map.Entry<Line, Integer>> hotLines = hottest(lines, rows);
        int width = hotLines.stream()
                .mapToInt(row -> place(row.getKey()).length())
                .max()
                .orElse(0);
        for (Map.Entry<Line, Integer> row : hotLines) {
            String place = place(row.getKey());
            report.add(
                    share(row.getValue()) + "  " + place + " ".repeat(width - place.length() + 2) + text(row.getKey()));
        }
        if (samples < FEW_SAMPLES) {
            report.addAll(List.of("", "So few samples say little. Let it run longer, as with --headless --timeout 5."));
        }
        return report.stream().map(Diagnostic::printable).collect(Collectors.joining("\n", "", "\n"));
    }

    /** JavaScript's functions without names are all called the same, so their lines tell them apart. */
    private static Subroutine subroutineOf(StackTraceEntry entry) {
        String name = String.valueOf(entry.getRootName());
        SourceSection at = entry.getSourceSection();
        return name.equals(":=>") || name.equals(":anonymous")
                ? new Subroutine(
                        "function at line " + at.getStartLine(), at.getSource().getName())
                : new Subroutine(name, at.getSource().getName());
    }

    private static <K> List<Map.Entry<K, Integer>> hottest(Map<K, Integer> counts, int rows) {
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(rows)
                .toList();
    }

    private String share(int count) {
        return String.format(Locale.ROOT, "%7.1f%%", 100.0 * count / samples);
    }

    private static String place(Line line) {
        return line.source().getName() + ":" + line.number();
    }

    private static String text(Line line) {
        String text = line.source().hasCharacters()
                ? line.source().getCharacters(line.number()).toString().strip()
                : "";
        return text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }
}
