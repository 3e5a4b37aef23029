package pentomino.ptml.nodes;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.LaterVersions;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.runtime.Code;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.Symbols;
import pentomino.support.MachineReference;
import pentomino.support.PentoLanguage;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.NearMiss;
import pentomino.support.flow.InstructionNode;
import pentomino.support.flow.JumpTable;
import pentomino.support.nodes.LocatedNode;

/** Turns a listing into nodes. A line that does not fit its {@link Command} becomes a failure, and a warning. */
public final class NodeBuilder {
    private static final Signature ANYTHING = Signature.of("[value...]");

    private final PentoLanguage language;
    private final MachineReference<PtmlMachine> machines;
    private final Symbols symbols;
    private final Listing listing;
    private final int start;
    private final JumpTable table;
    private final List<Command.Flow> flows;
    private final Blocks blocks;
    private final String versionNote;
    private final BudgetProfile budget = new BudgetProfile();
    private final Map<String, Signature> signatures = new HashMap<>();
    private final List<Supplier<Diagnostic>> warnings = new ArrayList<>();

    /** The commands get the addresses from the start on, and their names are added to the symbols. */
    public NodeBuilder(
            PentoLanguage language,
            MachineReference<PtmlMachine> machines,
            Symbols symbols,
            Listing listing,
            int start) {
        this.language = language;
        this.machines = machines;
        this.symbols = symbols;
        this.listing = listing;
        this.start = start;
        this.table = new JumpTable(start);
        this.flows = listing.statements().stream().map(NodeBuilder::flowOf).toList();
        this.blocks = new Blocks(flows);
        this.versionNote = LaterVersions.noteFor(listing.statements());
    }

    public Code build() {
        listing.labels().forEach((label, index) -> symbols.labels().put(label, start + index));
        List<InstructionNode> nodes = new ArrayList<>();
        for (Line.Statement statement : listing.statements()) {
            int index = nodes.size();
            InstructionNode node = node(statement, index);
            if (node instanceof FailureNode failure) {
                warn(statement.section(), failure::message);
            }
            blocks.faultAt(index).ifPresent(fault -> warn(statement.section(), () -> fault));
            boolean calls = flows.get(index) == Command.Flow.CALLS;
            nodes.add(LocatedNode.locate(
                    node, statement.section(), calls ? LocatedNode.Role.CALL : LocatedNode.Role.STATEMENT));
        }
        Outline outline = new Outline(listing, flows, blocks);
        table.define(language, nodes, outline.names(), outline.loops());
        List<Supplier<Diagnostic>> found = List.copyOf(warnings);
        return new Code(
                table,
                start + nodes.size(),
                listing.data(),
                listing.window().orElse(Listing.Window.DEFAULT),
                () -> found.stream().map(Supplier::get).toList());
    }

    private static Command.Flow flowOf(Line.Statement statement) {
        Command command = Commands.named(statement.name());
        return command == null ? Command.Flow.PLAIN : command.flow();
    }

    private void warn(SourceSection section, Supplier<String> message) {
        String note = warnings.isEmpty() ? versionNote : "";
        warnings.add(() -> Diagnostic.warning(section, message.get() + note));
    }

    private InstructionNode node(Line.Statement statement, int index) {
        Command command = Commands.named(statement.name());
        Signature signature =
                command == null ? ANYTHING : signatures.computeIfAbsent(command.parameters(), Signature::of);
        int partner = blocks.partnerOf(index);
        int blockEnd = partner == Blocks.UNMATCHED ? partner : start + partner + 1;
        Place place = new Place(machines, budget, start + index + 1, versionNote);
        Site site = new Site(place, symbols, signature, statement.arguments(), table, blockEnd);
        if (command == null) {
            return unknown(site, "Invalid command", statement.name(), Commands::names);
        }
        if (!signature.takes(site.count())) {
            return new FailureNode(site, () -> "Invalid argument count: write " + command.usage());
        }
        for (int i = 0; i < site.count(); i++) {
            String expected = expectation(signature.kind(i), site.argument(i));
            int position = i + 1;
            if (expected != null) {
                return new FailureNode(
                        site, () -> expected + " expected as argument " + position + " of " + command.usage());
            }
            if (signature.kind(i) == Signature.Kind.LABEL && !symbols.labels().containsKey(site.name(i))) {
                return unknown(site, "Label not found", site.name(i), symbols.labels()::keySet);
            }
        }
        return command.factory().apply(site);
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

    private FailureNode unknown(Site site, String fault, String name, Supplier<Collection<String>> known) {
        boolean suggests = warnings.size() < NearMiss.MOST_SUGGESTIONS;
        return new FailureNode(
                site,
                () -> fault + ": " + Bytes.decode(name + (suggests ? NearMiss.suggestion(name, known.get()) : "")));
    }
}
