package pentomino.tetromino.nodes.memorycode;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.IdentityHashMap;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.nodes.ProgramRootNode;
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
            StatementNode[] statements = new StatementNode[program.steps().size()];
            for (int i = 0; i < statements.length; i++) {
                statements[i] = statement(program.steps().get(i));
            }
            Source source = program.source();
            target = new ProgramRootNode(
                            language,
                            program.name(),
                            source.createSection(0, source.getLength()),
                            new SequenceNode(statements))
                    .getCallTarget();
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
