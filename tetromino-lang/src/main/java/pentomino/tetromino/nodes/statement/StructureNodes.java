package pentomino.tetromino.nodes.statement;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import java.util.List;
import pentomino.support.runtime.MachineReference;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.runtime.Simulation;
import pentomino.tetromino.runtime.TetrominoMachine;

/** A structure's three kinds of statement. */
public final class StructureNodes {
    private StructureNodes() {}

    public static final class DropNode extends StatementNode {
        private final MachineReference<TetrominoMachine> machine;
        private final Drop drop;

        public DropNode(MachineReference<TetrominoMachine> machine, Drop drop) {
            this.machine = machine;
            this.drop = drop;
        }

        @Override
        public void execute(VirtualFrame frame) {
            machine.get(frame).drop(drop, this);
        }
    }

    /** A statement that builds something at an offset. The origin is in the machine, so that a call boxes nothing. */
    private abstract static class OffsetNode extends StatementNode {
        private final MachineReference<TetrominoMachine> machine;
        private final long x;
        private final long y;

        OffsetNode(MachineReference<TetrominoMachine> machine, int x, int y) {
            this.machine = machine;
            this.x = x;
            this.y = y;
        }

        abstract void build(TetrominoMachine running);

        @Override
        public final void execute(VirtualFrame frame) {
            TetrominoMachine running = machine.get(frame);
            Simulation simulation = running.simulation();
            simulation.moveOrigin(x, y);
            build(running);
            simulation.moveOrigin(-x, -y);
        }
    }

    public static final class UseNode extends OffsetNode {
        @Child
        private DirectCallNode call;

        public UseNode(MachineReference<TetrominoMachine> machine, CallTarget structure, int x, int y) {
            super(machine, x, y);
            this.call = DirectCallNode.create(structure);
        }

        @Override
        void build(TetrominoMachine running) {
            call.call(running);
        }
    }

    /** A use of drops that have no file, and so no lines to step into. */
    public static final class WireNode extends OffsetNode {
        private final List<Drop> drops;

        public WireNode(MachineReference<TetrominoMachine> machine, List<Drop> drops, int x, int y) {
            super(machine, x, y);
            this.drops = drops;
        }

        @Override
        @TruffleBoundary
        void build(TetrominoMachine running) {
            for (Drop drop : drops) {
                running.drop(drop, this);
            }
        }
    }
}
