package pentomino.tuga.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pentomino.support.PentoLanguage;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.flow.InstructionNode;
import pentomino.support.flow.JumpTable;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.Listing;
import pentomino.tuga.runtime.values.Reals;

/** Turns a file's syntax tree into a node for each line, and gathers the warnings of {@code pento check} on the way. */
final class ListingBuilder {
    private final Syntax.Script script;
    private final ExpressionBuilder basic;
    private final int base;
    private final Outline outline;
    private final JumpTable table;
    private final Assumption unwatched = Assumption.create("no tool watches the lines");
    private final Map<Syntax.Label, Integer> labels = new HashMap<>();
    private final List<Diagnostic> warnings = new ArrayList<>();
    private final List<Listing.FileUse> fileUses = new ArrayList<>();

    ListingBuilder(Syntax.Script script, ExpressionBuilder basic, int base) {
        this.script = script;
        this.basic = basic;
        this.base = base;
        this.outline = new Outline(script.lines());
        this.table = new JumpTable(base + 1);
        outline.labelLines().forEach((label, line) -> labels.put(label, base + line + 1));
    }

    /** The name is that of the part before the first subroutine. */
    Listing build(PentoLanguage language, String name) {
        List<InstructionNode> instructions =
                script.lines().stream().map(this::located).toList();
        table.define(
                language,
                new Strides(this, script.lines(), instructions).fuse(),
                outline.partNames(name),
                outline.loops());
        return new Listing(
                script.source(), base, instructions.size(), table, labels, warnings, fileUses, script.icon());
    }

    ExpressionBuilder basic() {
        return basic;
    }

    Assumption unwatched() {
        return unwatched;
    }

    JumpTable table() {
        return table;
    }

    int base() {
        return base;
    }

    int firstAddress() {
        return base + 1;
    }

    int endAddress() {
        return base + script.lines().size() + 1;
    }

    /** Where an IF in this line goes when it skips. */
    int addressSkipping(Syntax.Line line) {
        int index = line.number();
        while (index < script.lines().size() && script.lines().get(index).content() instanceof Syntax.Remark) {
            index++;
        }
        return Math.min(firstAddress() + index + 1, endAddress());
    }

    /** The target of a jump to a label that is not computed. */
    TargetNode target(Syntax.Label label, SourceSection where) {
        if (label instanceof Syntax.NumberedLabel(int number)
                && outline.hasComputedLabels()
                && Reals.whole(number) == number) {
            return new TargetNode.Numbered(base, ValueNodes.literal(number));
        }
        Integer address = labels.get(label);
        if (address != null) {
            return new TargetNode.Fixed(address);
        }
        String message =
                Listing.notFound(label, warnings.size() < NearMiss.MOST_SUGGESTIONS ? labels.keySet() : Set.of());
        warn(where, message);
        return new TargetNode.Missing(message);
    }

    /** The line from an index of the source on. */
    SourceSection restOf(Syntax.Line line, int start) {
        return script.source().createSection(start, line.section().getCharEndIndex() - start);
    }

    void warn(SourceSection where, String message) {
        warnings.add(Diagnostic.warning(where, message));
    }

    void noteFile(Listing.FileUse use) {
        fileUses.add(use);
    }

    private InstructionNode located(Syntax.Line line) {
        InstructionNode node = switch (line.content()) {
            case Syntax.Remark _ -> new EffectNodes.Free();
            case Syntax.Fault(SourceSection where, String message) -> failure(where, message);
            case Syntax.Instruction instruction -> command(line, instruction);
        };
        Role role = switch (node) {
            case EffectNodes.Free _ -> Role.PART;
            case ControlNodes.Gosub _ -> Role.CALL;
            default -> Role.STATEMENT;
        };
        return LocatedNode.locate(node, line.section(), role);
    }

    private InstructionNode command(Syntax.Line line, Syntax.Instruction instruction) {
        try {
            return new LineBuilder(this, line, instruction).build();
        } catch (SyntaxFault fault) {
            return failure(restOf(line, fault.index()), fault.reason());
        } catch (ProgramError error) {
            return failure(restOf(line, instruction.argumentStart()), error.message());
        }
    }

    private InstructionNode failure(SourceSection where, String message) {
        warn(where, message);
        return new EffectNodes.Failure(basic.machine(), where, message);
    }
}
