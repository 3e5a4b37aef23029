package pentomino.tetromino.nodes.assembly;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import pentomino.support.PentoLanguage;
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.BodyNode;
import pentomino.support.nodes.ProgramRootNode;
import pentomino.support.runtime.MachineReference;
import pentomino.tetromino.nodes.statement.StatementNode;
import pentomino.tetromino.runtime.computer.ComputerMachine;
import pentomino.tetromino.runtime.computer.Listing;

/**
 * The statements of one label. It goes through them once and executes each that P is at by then, so it returns at a jump
 * that goes back or away. Where P goes is up to the memory code alone.
 */
public final class RoutineNode extends BodyNode {
    /** One cycle, which fetches whatever is in memory at P, be it still this statement or not. */
    private static final class CycleNode extends StatementNode {
        private final MachineReference<ComputerMachine> machine;

        CycleNode(MachineReference<ComputerMachine> machine) {
            this.machine = machine;
        }

        @Override
        public void execute(VirtualFrame frame) {
            machine.get(frame).cycle();
        }
    }

    private final MachineReference<ComputerMachine> machine;
    private final int firstStatement;

    @Children
    private final StatementNode[] statements;

    private RoutineNode(MachineReference<ComputerMachine> machine, Listing listing, Listing.Routine routine) {
        this.machine = machine;
        this.firstStatement = routine.firstStatement();
        this.statements = new StatementNode[routine.endStatement() - firstStatement];
        for (int i = 0; i < statements.length; i++) {
            statements[i] = locate(new CycleNode(machine), listing.sectionOf(firstStatement + i), Role.STATEMENT);
        }
    }

    /** A call target for each routine of the listing. */
    public static List<CallTarget> targetsFor(
            PentoLanguage language, MachineReference<ComputerMachine> machine, Listing listing) {
        return listing.routines().stream()
                .<CallTarget>map(routine -> new ProgramRootNode(
                                language, routine.name(), routine.at(), new RoutineNode(machine, listing, routine))
                        .getCallTarget())
                .toList();
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        ComputerMachine computer = machine.get(frame);
        for (int i = 0; i < statements.length; i++) {
            if (computer.nextStatement() == firstStatement + i) {
                statements[i].execute(frame);
            }
        }
        return PlainValues.NOTHING;
    }
}
