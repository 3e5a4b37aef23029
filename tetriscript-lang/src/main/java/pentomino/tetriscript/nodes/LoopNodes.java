package pentomino.tetriscript.nodes;

import com.oracle.truffle.api.CompilerDirectives;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.runtime.Run;
import pentomino.tetriscript.runtime.Tape;

/** The loops of optimised code. Each first moves the head by its shift, and a body ends with a move by its stride. */
final class LoopNodes {
    private LoopNodes() {}

    static final class Scan extends TapeNode {
        private final int shift;
        private final int stride;
        private final int margin;
        private final int row;

        Scan(Units units, int shift, Operation.Scan scan) {
            this.shift = shift;
            this.stride = scan.stride();
            this.margin = units.margin();
            this.row = scan.row();
        }

        @Override
        int execute(Run run, byte[] cells, int from) {
            int head = from + shift;
            run.tape().setHead(head);
            while (cells[head] != 0) {
                head += stride;
            }
            if (stride < 0 ? head < margin : head >= cells.length - margin) {
                CompilerDirectives.transferToInterpreter();
                throw beforeLastStride(run.tape(), head);
            }
            return head;
        }

        /** The rows take the stride into the margin, since only they can tell if it runs off the tape. */
        private Handover beforeLastStride(Tape tape, int end) {
            if (end == tape.head()) {
                return new Handover(row);
            }
            tape.setHead(end - stride);
            return new Handover(row + 1);
        }
    }

    /** A loop that turns at most once. */
    static final class Once extends TapeNode {
        private final int shift;
        private final int stride;

        @Children
        private final TapeNode[] body;

        Once(int shift, TapeNode[] body, int stride) {
            this.shift = shift;
            this.body = body;
            this.stride = stride;
        }

        @Override
        int execute(Run run, byte[] cells, int from) {
            int head = from + shift;
            return cells[head] == 0 ? head : executeAll(body, run, cells, head) + stride;
        }
    }

    /**
     * A loop's whole state is on the tape, so it needs no {@link LoopNode} to get into compiled code: when it has run for
     * long it returns, and its {@link Unit} is called again. A loop within a unit first becomes a unit of its own.
     */
    static final class Repeat extends TapeNode {
        /** The work after which a unit's own loop returns. */
        private static final int SLICE = 1 << 14;

        /** The work at one go that makes the call of an inner loop cheap beside it, and the loop worth a name in profiles. */
        private static final int LONG_RUN = 500;

        /** The same in compiled code, which would have to be thrown away. */
        private static final int VERY_LONG_RUN = 1 << 22;

        private final Units units;
        private final int row;
        private final int endRow;
        private final int shift;
        private final int stride;
        private final int margin;
        private final boolean driftsLeft;
        private final boolean driftsRight;
        private final boolean isUnit;

        @Children
        private final TapeNode[] body;

        Repeat(Units units, int shift, Operation.Loop loop, TapeNode[] body, int stride, boolean isUnit) {
            this.units = units;
            this.row = loop.row();
            this.endRow = units.rows().partner(row);
            this.shift = shift;
            this.body = body;
            this.stride = stride;
            this.margin = units.margin();
            this.driftsLeft = loop.drift().left();
            this.driftsRight = loop.drift().right();
            this.isUnit = isUnit;
        }

        @Override
        int execute(Run run, byte[] cells, int from) {
            Tape tape = run.tape();
            int head = from + shift;
            int workAtStart = run.work();
            while (cells[head] != 0) {
                head = executeAll(body, run, cells, head) + stride;
                tape.setHead(head);
                if ((driftsLeft && head < margin) || (driftsRight && head >= cells.length - margin)) {
                    CompilerDirectives.transferToInterpreter();
                    throw new Handover(endRow);
                }
                if (units.countsWork() && hasRunLong(run, workAtStart)) {
                    return isUnit ? head : becomeUnit(run, cells, head);
                }
            }
            return head;
        }

        private boolean hasRunLong(Run run, int workAtStart) {
            int work = run.work() + body.length + 1;
            run.setWork(work);
            return work - workAtStart
                    > (isUnit ? SLICE : CompilerDirectives.inInterpreter() ? LONG_RUN : VERY_LONG_RUN);
        }

        private int becomeUnit(Run run, byte[] cells, int head) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return replace(new Call(shift, units.ofLoop(row))).execute(run, cells, head - shift);
        }
    }

    static final class Call extends TapeNode {
        private final int shift;
        private final Unit unit;

        Call(int shift, Unit unit) {
            this.shift = shift;
            this.unit = unit;
        }

        @Override
        int execute(Run run, byte[] cells, int from) {
            Tape tape = run.tape();
            int head = from + shift;
            if (unit.isLoop() && cells[head] == 0) {
                return head;
            }
            tape.setHead(head);
            int handover = unit.run(this, run);
            if (handover != Unit.DONE) {
                CompilerDirectives.transferToInterpreter();
                throw new Handover(handover);
            }
            return tape.head();
        }
    }
}
