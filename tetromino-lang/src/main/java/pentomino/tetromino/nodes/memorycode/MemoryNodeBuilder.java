package pentomino.tetromino.nodes.memorycode;

import com.oracle.truffle.api.CallTarget;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.runtime.MachineReference;
import pentomino.tetromino.linker.memorycode.MemoryFunction;
import pentomino.tetromino.linker.memorycode.MemoryProgram;
import pentomino.tetromino.nodes.statement.SequenceNode;
import pentomino.tetromino.nodes.statement.StatementNode;
import pentomino.tetromino.runtime.memorycode.MemoryMachine;

/** Makes one call target for each program, however often it is used. */
public final class MemoryNodeBuilder {
    private final PentoLanguage language;
    private final MachineReference<MemoryMachine> machine;
    private final IdentityHashMap<MemoryProgram, CallTarget> targets = new IdentityHashMap<>();

    public MemoryNodeBuilder(PentoLanguage language, MachineReference<MemoryMachine> machine) {
        this.language = language;
        this.machine = machine;
    }

    public CallTarget build(MemoryProgram program) {
        CallTarget target = targets.get(program);
        if (target == null) {
            List<StatementNode> statements = new ArrayList<>();
            for (MemoryProgram.Step step : program.steps()) {
                statements.add(statement(step));
            }
            target = SequenceNode.targetOf(language, program.name(), program.source(), statements);
            targets.put(program, target);
        }
        return target;
    }

    private StatementNode statement(MemoryProgram.Step step) {
        StatementNode node = switch (step.component()) {
            case MemoryFunction function -> new MemoryNodes.LookupNode(machine, function, step.address());
            case MemoryProgram program when program.lookupCount() == 0 -> new MemoryNodes.NothingNode();
            case MemoryProgram program -> new MemoryNodes.UseNode(machine, build(program), step.address());
        };
        return LocatedNode.locate(node, step.at(), node instanceof MemoryNodes.UseNode ? Role.CALL : Role.STATEMENT);
    }
}
