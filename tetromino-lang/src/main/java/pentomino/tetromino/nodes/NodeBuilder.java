package pentomino.tetromino.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.runtime.MachineReference;
import pentomino.tetromino.linker.Step;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.nodes.statement.SequenceNode;
import pentomino.tetromino.nodes.statement.StatementNode;
import pentomino.tetromino.nodes.statement.StructureNodes;
import pentomino.tetromino.runtime.TetrominoMachine;

/** Makes one call target for each structure, however often it is used. */
public final class NodeBuilder {
    private final Assumption unwatched = Assumption.create("no tool watches the statements");
    private final PentoLanguage language;
    private final MachineReference<TetrominoMachine> machine;
    private final IdentityHashMap<Structure, CallTarget> targets = new IdentityHashMap<>();

    public NodeBuilder(PentoLanguage language, MachineReference<TetrominoMachine> machine) {
        this.language = language;
        this.machine = machine;
    }

    public Assumption unwatched() {
        return unwatched;
    }

    public CallTarget build(Structure structure) {
        CallTarget target = targets.get(structure);
        if (target == null) {
            List<StatementNode> statements = new ArrayList<>();
            for (Step step : structure.steps()) {
                statements.add(statement(step));
            }
            target = SequenceNode.targetOf(language, structure.name(), structure.source(), statements);
            targets.put(structure, target);
        }
        return target;
    }

    private StatementNode statement(Step step) {
        StatementNode node = switch (step) {
            case Step.Single single -> new StructureNodes.DropNode(machine, single.drop());
            case Step.WireUse use ->
                new StructureNodes.WireNode(machine, use.wire().drops(), use.x(), use.y());
            // Billions of uses of nothing must take no time.
            case Step.Nested use when use.dropCount() == 0 -> new StructureNodes.WireNode(machine, List.of(), 0, 0);
            case Step.Nested use -> new StructureNodes.UseNode(machine, build(use.structure()), use.x(), use.y());
        };
        node.invalidateWhenWatched(unwatched);
        return LocatedNode.locate(node, step.at(), node instanceof StructureNodes.UseNode ? Role.CALL : Role.STATEMENT);
    }
}
