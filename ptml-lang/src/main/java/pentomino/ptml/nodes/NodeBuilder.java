package pentomino.ptml.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import pentomino.ptml.check.Blocks;
import pentomino.ptml.check.Flow;
import pentomino.ptml.check.ListingCheck;
import pentomino.ptml.check.Signature;
import pentomino.ptml.nodes.statement.BudgetProfile;
import pentomino.ptml.nodes.statement.CommandPosition;
import pentomino.ptml.nodes.statement.FailureNode;
import pentomino.ptml.nodes.statement.LineBuilder;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Listing;
import pentomino.ptml.runtime.PtmlCode;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.Symbols;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.support.nodes.controlflow.Outline;
import pentomino.support.runtime.MachineReference;
import pentomino.support.words.Glossary;

/** Turns a listing into nodes. A line that does not fit its {@link Command} becomes a {@link FailureNode}. */
public final class NodeBuilder {

    private final Glossary<Command> commands;
    private final Symbols symbols;
    private final Listing listing;
    private final int start;
    private final JumpTable table;
    private final ListingCheck check;
    private final BudgetProfile budget;

    /** The commands get the addresses from the start on, and their names are added to the symbols. */
    public NodeBuilder(
            MachineReference<PtmlMachine> machines,
            Glossary<Command> commands,
            Symbols symbols,
            Listing listing,
            int start) {
        this.commands = commands;
        this.symbols = symbols;
        this.listing = listing;
        this.start = start;
        this.table = new JumpTable(machines, start);
        this.budget = new BudgetProfile(table);
        this.check = new ListingCheck(listing, commands, symbols.labels().keySet());
    }

    public PtmlCode build(PentoLanguage language) {
        listing.labels().forEach((label, index) -> symbols.labels().put(label, start + index));
        List<InstructionNode> nodes = new ArrayList<>();
        for (Line.Statement statement : listing.statements()) {
            Role role = check.flowAt(nodes.size()) == Flow.CALLS ? Role.CALL : Role.STATEMENT;
            nodes.add(LocatedNode.locate(node(statement, nodes), statement.section(), role));
        }
        table.define(language, nodes, outline(), new FastPathHost());
        return new PtmlCode(
                table, start + nodes.size(), listing.data(), listing.window().orElse(Listing.Window.DEFAULT));
    }

    private InstructionNode node(Line.Statement statement, List<InstructionNode> before) {
        int index = before.size();
        CommandPosition position = new CommandPosition(budget, start + index + 1, check.versionNote());
        Optional<Supplier<String>> fault = check.faultOf(statement);
        if (fault.isPresent()) {
            return new FailureNode(position, fault.get());
        }
        Command command = commands.get(statement.name());
        int partner = check.blocks().partnerOf(index);
        int blockEnd = partner == Blocks.UNMATCHED ? partner : start + partner + 1;
        List<InstructionNode> block =
                partner == Blocks.UNMATCHED || partner > index ? List.of() : before.subList(partner + 1, index);
        return command.factory()
                .apply(new LineBuilder(
                        position, symbols, command.signature(), statement.arguments(), table, blockEnd, block));
    }

    private Outline outline() {
        Outline outline = new Outline(listing.statements().size(), "main");
        listing.labels().forEach((label, index) -> {
            if (index > 0 && check.flowAt(index - 1) == Flow.ENDS) {
                outline.addLabelAfterEnd(index, Bytes.decode(label));
            }
        });
        for (int i = 0; i < listing.statements().size(); i++) {
            String label = labelNamedBy(listing.statements().get(i));
            Integer target = listing.labels().get(label);
            if (target != null && check.flowAt(i) == Flow.CALLS) {
                outline.addCall(target, Bytes.decode(label));
            } else if (target != null) {
                outline.addJump(i, target);
            } else if (check.flowAt(i) == Flow.CLOSES_LOOP && check.blocks().partnerOf(i) != Blocks.UNMATCHED) {
                outline.addJump(i, check.blocks().partnerOf(i));
            }
        }
        return outline;
    }

    /** A label is always the last argument. For a line that names none, this is a name that no label can have. */
    private String labelNamedBy(Line.Statement statement) {
        Command command = commands.find(statement.name());
        return command != null
                        && command.signature().kinds().contains(Signature.Kind.LABEL)
                        && !statement.arguments().isEmpty()
                        && statement.arguments().getLast() instanceof Argument.Name(String label)
                ? label
                : "\n";
    }
}
