package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.LaterVersions;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.support.check.Sections;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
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

    /** What errors and the first warning that no habit explains end with, if the program looks like one for a later PTML. */
    public String versionNote() {
        return versionNote;
    }

    /** Warns of the lines that cannot run and of unmatched blocks. Returns the indexes of the lines that fit their command. */
    BitSet report(Problems problems) {
        Blocks meant = new Blocks(statements.stream().map(this::flowMeantBy).toList());
        BitSet fitting = new BitSet();
        Set<Flow> opensAsLabel = closersOfLabels();
        String note = versionNote;
        for (int i = 0; i < statements.size(); i++) {
            Line.Statement line = statements.get(i);
            Optional<Problem> fault =
                    line.isFaulty() ? Optional.empty() : problemOf(line).map(Supplier::get);
            fitting.set(i, fault.isEmpty() && !line.isFaulty());
            if (fault.isPresent()) {
                Problem advised = problems.wantsSuggestions() ? PtmlHabits.ALL.advise(fault.get()) : fault.get();
                boolean isExplained = !advised.equals(fault.get());
                problems.warning(isExplained ? advised : advised.followedBy(note));
                note = isExplained ? note : "";
            } else if (fitting.get(i) && meant.faultAt(i, line).isPresent() && !opensAsLabel.contains(flows.get(i))) {
                blocks.faultAt(i, line).ifPresent(problems::warning);
            }
        }
        return fitting;
    }

    /** Why the line cannot run. The message is made when asked for, since a suggestion takes time. */
    public Optional<Supplier<String>> faultOf(Line.Statement statement) {
        return problemOf(statement).map(problem -> () -> problem.get().message());
    }

    private Optional<Supplier<Problem>> problemOf(Line.Statement statement) {
        Signature.Holder command = commands.find(statement.name());
        if (command == null) {
            return unknown(statement::nameSection, "Invalid command", statement.name(), commands::names);
        }
        Signature signature = command.signature();
        if (!signature.takes(statement.arguments().size())) {
            return fault(() -> miscounted(statement, signature), "Invalid argument count: write " + signature.usage());
        }
        for (int i = 0; i < statement.arguments().size(); i++) {
            Argument argument = statement.arguments().get(i);
            String expected = expectation(signature.kind(i), argument);
            if (expected != null) {
                return fault(
                        new Operand(statement, signature, i)::section,
                        expected + " expected as argument " + (i + 1) + " of " + signature.usage());
            }
            if (signature.kind(i) == Signature.Kind.LABEL
                    && argument instanceof Argument.Name(String label)
                    && !labels.contains(label)) {
                return unknown(new Operand(statement, signature, i)::section, "Label not found", label, () -> labels);
            }
        }
        return signature.flow() == Flow.DIRECTIVE
                ? fault(statement::nameSection, statement.name() + " is only valid in the main file")
                : Optional.empty();
    }

    /** The arguments that are too many, or all of a line that has too few. */
    private static SourceSection miscounted(Line.Statement statement, Signature signature) {
        SourceSection line = statement.section();
        int most = signature.kinds().size();
        return statement.arguments().size() > most
                ? Sections.part(
                        line,
                        statement.argumentSections().get(most).getCharIndex() - line.getCharIndex(),
                        line.getCharLength())
                : line;
    }

    /** The kinds of closer whose opener was written with a colon, as in Python, and so became a label. */
    private Set<Flow> closersOfLabels() {
        Set<Flow> closers = EnumSet.noneOf(Flow.class);
        for (String label : labels) {
            if (label.regionMatches(true, 0, "if ", 0, 3)) {
                closers.add(Flow.CLOSES_BLOCK);
            } else if (label.regionMatches(true, 0, "for ", 0, 4)) {
                closers.add(Flow.CLOSES_LOOP);
            }
        }
        return closers;
    }

    /** A misspelt opener or closer is one fault, and its partner is not a second. */
    private Flow flowMeantBy(Line.Statement statement) {
        String name = statement.name();
        if (commands.find(name) != null) {
            return flowOf(statement);
        }
        String line = Bytes.upper(Sections.textOf(statement.section()));
        if (line.matches("END\\W?FOR|NXT|NETX|]")) {
            return Flow.CLOSES_LOOP;
        } else if (line.matches("END\\W?\\w{0,3}|E[DN]?IF|EDNIF|FI|}")) {
            return Flow.CLOSES_BLOCK;
        }
        return name.startsWith("IF")
                ? Flow.OPENS_BLOCK
                : name.matches("FOR\\W.*|REPEAT") ? Flow.OPENS_LOOP : Flow.PLAIN;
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

    private static Optional<Supplier<Problem>> fault(Supplier<SourceSection> place, String message) {
        return Optional.of(() -> Problem.at(place.get(), message));
    }

    private Optional<Supplier<Problem>> unknown(
            Supplier<SourceSection> place, String fault, String bytes, Supplier<Collection<String>> known) {
        boolean suggests = suggestions++ < NearMiss.MOST_SUGGESTIONS;
        String name = Bytes.decode(bytes);
        return Optional.of(() -> Problem.at(place.get(), fault + ": " + name)
                .suggesting(
                        name, suggests ? known.get().stream().map(Bytes::decode).toList() : List.of()));
    }
}
