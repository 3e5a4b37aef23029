package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.check.Needs;

/** Finds the files that a program reads, and its calls of other languages. */
public record ListingNeeds(Listing listing) {
    private static final Set<String> READS = Set.of("CLOAD", "BLOAD", "FILE.CHK");
    private static final Set<String> ASSIGNMENTS = Set.of("DEF", "VAR");

    public Needs needs() {
        Set<String> files = new LinkedHashSet<>();
        List<SourceSection> computed = new ArrayList<>();
        for (Line.Statement read : statements(READS)) {
            List<String> paths = textsOf(read.arguments().getFirst(), new HashSet<>());
            paths.forEach(path -> files.add(Bytes.decode(Bytes.trim(path)).replace('\\', '/')));
            if (paths.isEmpty()) {
                computed.add(read.section());
            }
        }
        return new Needs(
                List.copyOf(files),
                computed,
                statements(Set.of("POLY.CALL")).stream()
                        .map(Line.Statement::section)
                        .toList());
    }

    /** The quoted texts that an argument is, or that are anywhere given to its variable. */
    private List<String> textsOf(Argument argument, Set<Argument> seen) {
        if (argument instanceof Argument.Text(String text)) {
            return List.of(text);
        }
        List<String> texts = new ArrayList<>();
        if (argument instanceof Argument.Name && seen.add(argument)) {
            for (Line.Statement assignment : statements(ASSIGNMENTS)) {
                if (assignment.arguments().getFirst().equals(argument)) {
                    texts.addAll(textsOf(assignment.arguments().getLast(), seen));
                }
            }
            if (statements(Set.of("READ")).stream()
                    .anyMatch(read -> read.arguments().contains(argument))) {
                texts.addAll(listing.data());
            }
        }
        return texts;
    }

    private List<Line.Statement> statements(Set<String> commands) {
        return listing.statements().stream()
                .filter(line ->
                        commands.contains(line.name()) && !line.arguments().isEmpty())
                .toList();
    }
}
