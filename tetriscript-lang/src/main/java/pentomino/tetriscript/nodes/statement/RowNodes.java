package pentomino.tetriscript.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import pentomino.support.errors.ProgramError;
import pentomino.tetriscript.nodes.loop.LoopTarget;
import pentomino.tetriscript.nodes.loop.LoopTargets;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.runtime.Execution;
import pentomino.tetriscript.runtime.memory.Tape;

/** The nine instructions, as they run outside optimised loops. */
final class RowNodes {
    private RowNodes() {}

    static RowNode of(Instruction instruction, LoopTargets targets) {
        return switch (instruction) {
            case RIGHT -> new Move(targets.stream(), 1);
            case LEFT -> new Move(targets.stream(), -1);
            case INCREMENT -> new Add(1);
            case DECREMENT -> new Add(-1);
            case NOP -> new Add(0);
            case IN, OUT -> new InOut(instruction == Instruction.IN);
            case LOOP_START -> new LoopStart(targets);
            case LOOP_END -> new LoopEnd(targets);
        };
    }

    private static final class Move extends RowNode {
        private final RowStream stream;
        private final int direction;

        Move(RowStream stream, int direction) {
            this.stream = stream;
            this.direction = direction;
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            Tape tape = run.tape();
            if (!tape.moveTo(tape.pointer() + (long) direction * times)) {
                tape.moveTo((long) direction * Tape.FARTHEST);
                throw ProgramError.at(
                        stream.section(row),
                        "the pointer ran off the tape: its memory limit is " + Tape.FARTHEST
                                + " cells on each side of cell 0");
            }
            return row + 1;
        }
    }

    private static final class Add extends RowNode {
        private final int amount;

        Add(int amount) {
            this.amount = amount;
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            run.tape().set(run.tape().get() + amount * times);
            return row + 1;
        }
    }

    private static final class InOut extends RowNode {
        private final boolean reads;

        InOut(boolean reads) {
            this.reads = reads;
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            run.ports().transfer(this, run.tape(), reads, times);
            return row + 1;
        }
    }

    private abstract static class LoopEdge extends RowNode {
        final LoopTargets targets;

        LoopEdge(LoopTargets targets) {
            this.targets = targets;
        }

        /** Runs a loop whose cell is not 0 and whose rows have all been supplied, or else just enters it. */
        final int repeat(Execution run, int start) {
            Tape tape = run.tape();
            if (!targets.canRun(start) || !tape.hasRoom()) {
                return start + 1;
            }
            int resumeRow = targets.ofLoop(start).run(this, run);
            tape.moveTo(tape.pointer());
            return resumeRow == LoopTarget.DONE ? targets.rows().partner(start) + 1 : resumeRow;
        }
    }

    private static final class LoopStart extends LoopEdge {
        LoopStart(LoopTargets targets) {
            super(targets);
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            RowTable rows = targets.rows();
            int end = rows.partner(row);
            if (run.tape().get() == 0) {
                return end + 1;
            }
            return end < rows.size() && rows.firstStep(end) <= run.step() ? repeat(run, row) : row + 1;
        }
    }

    private static final class LoopEnd extends LoopEdge {
        LoopEnd(LoopTargets targets) {
            super(targets);
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            return run.tape().get() == 0 ? row + 1 : repeat(run, targets.rows().partner(row));
        }
    }
}
