package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.CompilerDirectives;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.runtime.Execution;
import pentomino.tetriscript.runtime.memory.Tape;

/** The loops of optimised code. Each first moves the head by its shift, and a body ends with a move by its stride. */
public final class LoopNodes {
    private LoopNodes() {}

    /** A loop that turns at most once. */
    public static final class Once extends TapeNode {
        private final int shift;
        private final int stride;
        private final IterationProfile profile = new IterationProfile();

        @Children
        private final TapeNode[] body;

        public Once(int shift, TapeNode[] body, int stride) {
            this.shift = shift;
            this.body = body;
            this.stride = stride;
        }

        @Override
        int execute(Execution run, byte[] cells, int from) {
            int head = from + shift;
            if (profile.isLearning()) {
                profile.addRun(cells[head] == 0 ? 0 : 1);
            }
            return profile.enters(cells[head] != 0) ? executeAll(body, run, cells, head) + stride : head;
        }
    }

    /**
     * A loop's whole state is on the tape, so it needs no {@link LoopNode} to get into compiled code: when it has run for
     * long it returns, and its {@link LoopTarget} is called again. A loop within a unit first becomes a unit of its own.
     */
    public static final class Repeat extends TapeNode {
        /** The work after which a unit's own loop returns. */
        private static final int SLICE = 1 << 14;

        /** The average work that makes a call cheap beside an inner loop, and the loop worth a name in profiles. */
        private static final int LONG_RUN = 1 << 12;

        /** The average number of turns above which a tight loop is unrolled further. */
        private static final int MANY_TURNS = 2;

        private final LoopTargets targets;
        private final int row;
        private final int shift;
        private final int stride;
        private final int margin;
        private final boolean driftsLeft;
        private final boolean driftsRight;
        private final boolean isUnit;
        private final boolean isTight;
        private final int weight;
        private final IterationProfile profile = new IterationProfile();

        @Children
        private final TapeNode[] body;

        public Repeat(
                LoopTargets targets, int shift, Operation.Loop loop, TapeNode[] body, int stride, boolean isUnit) {
            this.weight = loop.body().size() + 1;
            this.targets = targets;
            this.row = loop.row();
            this.shift = shift;
            this.body = body;
            this.stride = stride;
            this.margin = targets.margin();
            this.driftsLeft = loop.drift().left();
            this.driftsRight = loop.drift().right();
            this.isUnit = isUnit;
            this.isTight = loop.isTight();
        }

        @Override
        int execute(Execution run, byte[] cells, int from) {
            return CompilerDirectives.inInterpreter()
                            || targets.isWatched()
                            || (isUnit && CompilerDirectives.hasNextTier())
                    ? repeatCounting(run, cells, from + shift)
                    : repeat(run, cells, from + shift);
        }

        /** A tight loop takes up to four turns before it pays for a turn's end, with its check and its safepoint. */
        private int repeat(Execution run, byte[] cells, int start) {
            boolean twice = isTight && !CompilerDirectives.hasNextTier() && profile.runs() > 0;
            boolean fourTimes = twice && profile.averagesMoreThan(MANY_TURNS);
            Tape tape = run.tape();
            int head = start;
            while (goesOn(cells, head)) {
                head = turn(run, cells, head);
                if (twice) {
                    if (!goesOn(cells, head)) {
                        break;
                    }
                    head = turn(run, cells, head);
                }
                if (fourTimes) {
                    if (!goesOn(cells, head)) {
                        break;
                    }
                    head = turn(run, cells, head);
                    if (!goesOn(cells, head)) {
                        break;
                    }
                    head = turn(run, cells, head);
                }
                endTurn(tape, cells, head);
                if (CompilerDirectives.inInterpreter()) {
                    return repeatCounting(run, cells, head); // the compiled code was thrown away under it
                }
            }
            return head;
        }

        private boolean goesOn(byte[] cells, int head) {
            return profile.turnsAgain(cells[head] != 0);
        }

        private int turn(Execution run, byte[] cells, int head) {
            return executeAll(body, run, cells, head) + stride;
        }

        private int repeatCounting(Execution run, byte[] cells, int start) {
            Tape tape = run.tape();
            int workLimit = isUnit ? SLICE : LONG_RUN * (profile.runs() + 1);
            int workAtStart = run.work();
            int turns = 0;
            int head = start;
            if (CompilerDirectives.inInterpreter()
                    && isTight
                    && body.length == 1
                    && body[0] instanceof ArithmeticNodes.Transfer transfer) {
                head = transfer.sweep(cells, start, stride, margin);
                turns = (head - start) / stride;
                run.setWork(workAtStart + turns);
                endTurn(tape, cells, head);
            }
            while (goesOn(cells, head)) {
                head = turn(run, cells, head);
                endTurn(tape, cells, head);
                turns++;
                run.setWork(run.work() + weight);
                if (run.work() - workAtStart > workLimit) {
                    if (isUnit) {
                        break;
                    }
                    return becomeUnit(run, cells, head);
                }
            }
            if (profile.isLearning()) {
                profile.addRun(turns);
            }
            return head;
        }

        private void endTurn(Tape tape, byte[] cells, int head) {
            tape.setHead(head);
            if ((driftsLeft && head < margin) || (driftsRight && head >= cells.length - margin)) {
                CompilerDirectives.transferToInterpreter();
                throw new BailoutException(targets.rows().partner(row));
            }
        }

        private int becomeUnit(Execution run, byte[] cells, int head) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            return replace(new Call(shift, targets.ofLoop(row))).execute(run, cells, head - shift);
        }
    }

    public static final class Call extends TapeNode {
        private final int shift;
        private final LoopTarget unit;

        public Call(int shift, LoopTarget unit) {
            this.shift = shift;
            this.unit = unit;
        }

        @Override
        int execute(Execution run, byte[] cells, int from) {
            Tape tape = run.tape();
            int head = from + shift;
            if (unit.isLoop() && cells[head] == 0) {
                return head;
            }
            tape.setHead(head);
            int resumeRow = unit.run(this, run);
            if (resumeRow != LoopTarget.DONE) {
                CompilerDirectives.transferToInterpreter();
                throw new BailoutException(resumeRow);
            }
            return tape.head();
        }
    }
}
