package pentomino.tuga.nodes;

import com.oracle.truffle.api.source.SourceSection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.support.nodes.controlflow.JumpTable;
import pentomino.support.nodes.controlflow.Outline;
import pentomino.support.words.Glossary;
import pentomino.tuga.check.Labels;
import pentomino.tuga.nodes.statement.ControlNodes;
import pentomino.tuga.nodes.statement.EffectNodes;
import pentomino.tuga.nodes.statement.TargetNode;
import pentomino.tuga.optimizer.StepFuser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.runtime.CompiledFile;

/** Turns a file's syntax tree into a node for each line. A line that cannot run becomes a failure. */
public final class NodeBuilder {
    private final Syntax.Script script;
    private final ExpressionBuilder basic;
    private final int base;
    private final Glossary<Command> commands;
    private final Labels labels;
    private final JumpTable table;

    private final Map<Syntax.Label, Integer> addresses = new HashMap<>();

    public NodeBuilder(Syntax.Script script, Glossary<Command> commands, ExpressionBuilder basic, int base) {
        this.script = script;
        this.basic = basic;
        this.base = base;
        this.commands = commands;
        this.labels = new Labels(script.lines());
        this.table = new JumpTable(basic.machine(), base + 1);
        labels.lineNumbers().forEach((label, line) -> addresses.put(label, base + line + 1));
    }

    /** The name is that of the part before the first subroutine. */
    public CompiledFile build(PentoLanguage language, String name) {
        List<InstructionNode> instructions =
                script.lines().stream().map(this::located).toList();
        table.define(
                language,
                new StepFuser(table.unwatched(), firstAddress(), script.lines(), instructions).fuse(),
                outline(name),
                null);
        return new CompiledFile(script.source(), base, instructions.size(), table, addresses, script.icon());
    }

    ExpressionBuilder basic() {
        return basic;
    }

    JumpTable table() {
        return table;
    }

    public int base() {
        return base;
    }

    public int firstAddress() {
        return base + 1;
    }

    public int endAddress() {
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
    TargetNode target(Syntax.Label label) {
        if (label instanceof Syntax.NumberedLabel(int number) && labels.isDynamic(label)) {
            return new TargetNode.Numbered(base, basic.literal(number));
        }
        Integer address = addresses.get(label);
        return address != null
                ? new TargetNode.Fixed(address)
                : new TargetNode.Missing(labels.faultOf(label).orElseThrow());
    }

    private Outline outline(String name) {
        Outline outline = new Outline(script.lines().size(), name);
        boolean hasEnded = false;
        boolean maySkip = false;
        for (Syntax.Line line : script.lines()) {
            Syntax.Label label = line.label();
            Integer target = label == null ? null : labels.lineNumbers().get(label);
            if (label != null && target != null) {
                if (line.isCommand("GOSUB")) {
                    outline.addCall(target - 1, Labels.nameOf(label));
                } else if (!line.isCommand("LABEL")) {
                    outline.addJump(line.number() - 1, target - 1);
                } else if (hasEnded) {
                    outline.addLabelAfterEnd(line.number() - 1, Labels.nameOf(label));
                }
            }
            if (!(line.content() instanceof Syntax.Remark)) {
                hasEnded = !maySkip && line.isCommand("RET", "STOP", "RESET");
                maySkip = line.isCommand("IF", "IFKEYDOWN", "IFKEYUP");
            }
        }
        return outline;
    }

    private InstructionNode located(Syntax.Line line) {
        InstructionNode node = switch (line.content()) {
            case Syntax.Remark _ -> new EffectNodes.Free();
            case Syntax.Fault(SourceSection where, String message) -> new EffectNodes.Failure(where, message);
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
        Command command = commands.get(instruction.command().name());
        try {
            command.signature().checkForm(line, instruction);
        } catch (SyntaxFault fault) {
            return new EffectNodes.Failure(line.from(fault.index()), fault.reason());
        }
        return command.factory().apply(new LineBuilder(this, line, instruction, command.signature()));
    }
}
