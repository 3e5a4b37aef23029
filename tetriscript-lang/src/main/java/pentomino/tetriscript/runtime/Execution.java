package pentomino.tetriscript.runtime;

import com.oracle.truffle.api.frame.Frame;
import java.util.Optional;
import pentomino.support.errors.ProgramError;
import pentomino.support.runtime.Machine;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.parser.StreamEnd;
import pentomino.tetriscript.runtime.io.Ports;
import pentomino.tetriscript.runtime.memory.Tape;

/** One run of a stream on a new tape: how far it has come, and what it works on. */
public final class Execution {
    /** Decides when a run takes its steps. */
    interface Scheduler {
        /** Takes them all at once, with no frames. */
        Scheduler IN_BACKGROUND = new Scheduler() {
            @Override
            public boolean play(Execution run, RowExecutor executor) {
                run.runThrough(run.stream.steps(), executor);
                run.failIfRowIsInvalid();
                return true;
            }

            @Override
            public void keepAlive() {}
        };

        boolean play(Execution run, RowExecutor executor);

        void keepAlive();
    }

    /** Executes a row some times, and returns the row to go on with. */
    @FunctionalInterface
    public interface RowExecutor {
        int execute(int row, int times);
    }

    private final RowStream stream;
    private final Tape tape;
    private final Ports ports;
    private final Scheduler scheduler;
    private final Object[] arguments;
    private int nextRow;
    private int repeatsDone;
    private long step;
    private int work;

    Execution(Machine machine, RowStream stream, Tape tape, Ports ports, Scheduler scheduler) {
        this.scheduler = scheduler;
        this.stream = stream;
        this.tape = tape;
        this.ports = ports;
        this.arguments = new Object[] {machine, this};
    }

    public static Execution of(Frame frame) {
        return (Execution) frame.getArguments()[1];
    }

    /** What every call target of the program is called with. */
    public Object[] arguments() {
        return arguments;
    }

    public Tape tape() {
        return tape;
    }

    public Ports ports() {
        return ports;
    }

    /** The latest step that execution has needed, the first being 1. */
    public long step() {
        return step;
    }

    /** Counts what loops do, to tell which are hot. Only differences mean anything. */
    public int work() {
        return work;
    }

    public void setWork(int work) {
        this.work = work;
    }

    /** Runs to the end, and returns false if it was stopped before. */
    public boolean play(RowExecutor executor) {
        return scheduler.play(this, executor);
    }

    /** Is called often during a long frame. */
    public void keepAlive() {
        scheduler.keepAlive();
    }

    /** Runs until a row is needed that only a later step supplies. */
    void runThrough(long lastStep, RowExecutor executor) {
        RowTable rows = stream.rows();
        while (nextRow < rows.size() && rows.firstStep(nextRow) + repeatsDone <= lastStep) {
            int row = nextRow;
            // IN may wait for ever, and a dump must then tell at which repeat.
            int times = rows.instruction(row) == Instruction.IN ? 1 : rows.countBy(row, lastStep) - repeatsDone;
            step = Math.max(step, rows.firstStep(row) + repeatsDone + times - 1);
            int following = executor.execute(row, times);
            repeatsDone += times;
            if (repeatsDone == rows.count(row)) {
                repeatsDone = 0;
                nextRow = following;
            }
            keepAlive();
        }
        step = lastStep;
    }

    void failIfRowIsInvalid() {
        Optional<StreamEnd> end = stream.invalidRow();
        if (end.isPresent()) {
            throw ProgramError.at(end.get().section(), end.get().message());
        }
    }
}
