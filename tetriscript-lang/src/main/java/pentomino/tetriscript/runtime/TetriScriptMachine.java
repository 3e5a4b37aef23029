package pentomino.tetriscript.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.Device;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;
import pentomino.tetriscript.field.Field;
import pentomino.tetriscript.parser.FieldReplay;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.runtime.io.CallPorts;
import pentomino.tetriscript.runtime.io.EndOfInput;
import pentomino.tetriscript.runtime.io.StandardPorts;
import pentomino.tetriscript.runtime.memory.Tape;

/** A tape and the program that drives it. A frame is one step of the source: a drop, or a listed row. */
public final class TetriScriptMachine extends Machine implements Machine.Applicable {
    /** How many cells a debugger shows on each side of the pointer. */
    private static final int NEARBY_CELLS = 16;

    private final TetriScriptCode code;
    private final RowStream stream;
    private final EndOfInput endOfInput;
    private final TetriScriptDevice device;
    private final Variables variables;
    private FrameScheduler scheduler;

    /** The run that a debugger sees, which during a call is the call's. */
    private Execution active;

    public TetriScriptMachine(LanguageContext context, TetriScriptCode code, EndOfInput endOfInput) {
        super(context, code.stream().source());
        this.code = code;
        this.stream = code.stream();
        this.endOfInput = endOfInput;
        this.scheduler = newScheduler();
        this.active = scheduler.run();
        this.device = new TetriScriptDevice(stream, context.console().displayConnection(), () -> scheduler);
        this.variables = new TetriScriptVariables(() -> active.tape());
    }

    public static Map<String, Object> initialState() {
        return state(0, List.of(), List.of(), 0);
    }

    @Override
    protected Outcome run() {
        if (clock().isWindowed()) {
            code.unwatched().invalidate();
        }
        if (!(boolean) code.main().call(scheduler.run().arguments())) {
            return Outcome.STOPPED;
        }
        stream.remarks().forEach(remark -> context().report(remark.toString()));
        return Outcome.FINISHED;
    }

    @Override
    protected void reset() {
        scheduler = newScheduler();
        active = scheduler.run();
    }

    @Override
    public Object apply(List<Object> arguments) {
        CallPorts ports = new CallPorts(endOfInput, arguments);
        Execution caller = active;
        active = new Execution(this, stream, new Tape(code.reach()), ports, Execution.Scheduler.IN_BACKGROUND);
        try {
            code.main().call(active.arguments());
        } finally {
            active = caller;
        }
        return ports.result();
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public Map<String, Object> state() {
        Execution run = scheduler.run();
        Field field = new FieldReplay(stream).after(run.step());
        return state(
                run.tape().pointer(),
                run.tape().snapshot(),
                field.rows(0, field.height()),
                stream.rowsClearedBy(run.step()));
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        Tape tape = active.tape();
        Map<String, Object> cells = new LinkedHashMap<>();
        for (int index = tape.pointer() - NEARBY_CELLS; index <= tape.pointer() + NEARBY_CELLS; index++) {
            cells.put(Integer.toString(index), tape.valueAt(index));
        }
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("pointer", tape.pointer());
        state.put("tape", cells);
        state.put("step", active.step());
        state.put("rows_cleared", stream.rowsClearedBy(active.step()));
        return state;
    }

    private FrameScheduler newScheduler() {
        return new FrameScheduler(this, stream, new Tape(code.reach()), new StandardPorts(context(), endOfInput));
    }

    private static Map<String, Object> state(
            int pointer, List<List<Integer>> tape, List<String> field, long rowsCleared) {
        Map<String, Object> dump = new LinkedHashMap<>();
        dump.put("pointer", pointer);
        dump.put("tape", tape);
        dump.put("field", field);
        dump.put("rows_cleared", rowsCleared);
        return dump;
    }
}
