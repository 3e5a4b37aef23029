package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.LaterVersions;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.NearMiss;
import pentomino.support.words.Glossary;

/** Finds the lines that do not fit their command. Each is a warning, and an error only if it runs. */
public final class ListingCheck {
    private final List<Line.Statement> statements;
    private final Glossary<? extends Signature.Holder> commands;
    private final Set<String> labels;
    private final List<Flow> flows;
    private final Blocks blocks;
    private final String versionNote;
    private int suggestions;

    /** The labels are all that a jump may name, which in a REPL are more than the listing's own. */
    public ListingCheck(Listing listing, Glossary<? extends Signature.Holder> commands, Set<String> labels) {
        this.statements = listing.statements();
        this.commands = commands;
        this.labels = labels;
        this.flows = statements.stream().map(this::flowOf).toList();
        this.blocks = new Blocks(flows);
        this.versionNote = LaterVersions.noteFor(statements);
    }

    public Flow flowAt(int index) {
        return flows.get(index);
    }

    public Blocks blocks() {
        return blocks;
    }

    /** What errors and the first warning end with, if the program looks like one for a later PTML. */
    public String versionNote() {
        return versionNote;
    }

    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            SourceSection line = statements.get(i).section();
            Consumer<String> warn =
                    fault -> warnings.add(Diagnostic.warning(line, warnings.isEmpty() ? fault + versionNote : fault));
            if (!statements.get(i).isFaulty()) {
                faultOf(statements.get(i)).map(Supplier::get).ifPresent(warn);
            }
            blocks.faultAt(i).ifPresent(warn);
        }
        return warnings;
    }

    /** Why the line cannot run. The message is made when asked for, since a suggestion takes time. */
    public Optional<Supplier<String>> faultOf(Line.Statement statement) {
        Signature.Holder command = commands.find(statement.name());
        if (command == null) {
            return unknown("Invalid command", statement.name(), commands::names);
        }
        Signature signature = command.signature();
        if (!signature.takes(statement.arguments().size())) {
            return fault("Invalid argument count: write " + signature.usage());
        }
        for (int i = 0; i < statement.arguments().size(); i++) {
            Argument argument = statement.arguments().get(i);
            String expected = expectation(signature.kind(i), argument);
            if (expected != null) {
                return fault(expected + " expected as argument " + (i + 1) + " of " + signature.usage());
            }
            if (signature.kind(i) == Signature.Kind.LABEL
                    && argument instanceof Argument.Name(String label)
                    && !labels.contains(label)) {
                return unknown("Label not found", label, () -> labels);
            }
        }
        return signature.flow() == Flow.DIRECTIVE
                ? fault(statement.name() + " is only valid in the main file")
                : Optional.empty();
    }

    private Flow flowOf(Line.Statement statement) {
        Signature.Holder command = commands.find(statement.name());
        return command == null ? Flow.PLAIN : command.signature().flow();
    }

    /** What the argument should have been, or null if it fits. */
    private static @Nullable String expectation(Signature.Kind kind, Argument argument) {
        return switch (kind) {
            case VALUE -> null;
            case VARIABLE, ARRAY, NAME -> argument instanceof Argument.Name ? null : "Identifier";
            case LABEL -> argument instanceof Argument.Name ? null : "Label";
            case ELEMENT -> argument instanceof Argument.Element ? null : "Array index";
        };
    }

    private static Optional<Supplier<String>> fault(String message) {
        return Optional.of(() -> message);
    }

    private Optional<Supplier<String>> unknown(String fault, String name, Supplier<Collection<String>> known) {
        boolean suggests = suggestions++ < NearMiss.MOST_SUGGESTIONS;
        return Optional.of(() ->
                fault + ": " + Bytes.decode(name + (suggests ? NearMiss.suggestion(name, known.get()) : "")));
    }
}
