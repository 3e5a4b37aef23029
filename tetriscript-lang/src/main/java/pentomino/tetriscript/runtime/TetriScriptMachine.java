package pentomino.tetriscript.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.Device;
import pentomino.support.LanguageContext;
import pentomino.support.Machine;
import pentomino.support.Outcome;
import pentomino.support.Variables;
import pentomino.tetriscript.field.Field;
import pentomino.tetriscript.parser.Replay;
import pentomino.tetriscript.parser.RowStream;

/** A tape and the program that drives it. A frame is one step of the source: a drop, or a listed row. */
public final class TetriScriptMachine extends Machine implements Machine.Applicable {
    /** How many cells a debugger shows on each side of the pointer. */
    private static final int NEARBY_CELLS = 16;

    private final TapeProgram program;
    private final RowStream stream;
    private final EndOfInput endOfInput;
    private final Cabinet cabinet;
    private final Variables variables;
    private Performance performance;

    /** The run that a debugger sees, which during a call is the call's. */
    private Run active;

    public TetriScriptMachine(LanguageContext context, TapeProgram program, EndOfInput endOfInput) {
        super(context, program.stream().source());
        this.program = program;
        this.stream = program.stream();
        this.endOfInput = endOfInput;
        this.performance = newPerformance();
        this.active = performance.run();
        this.cabinet = new Cabinet(stream, context.console().viewing(), () -> performance);
        this.variables = new TapeVariables(() -> active.tape());
    }

    public static Map<String, Object> initialState() {
        return state(0, List.of(), List.of(), 0);
    }

    @Override
    protected Outcome run() {
        if (clock().isWindowed()) {
            program.unwatched().invalidate();
        }
        if (!(boolean) program.main().call(performance.run().arguments())) {
            return Outcome.STOPPED;
        }
        stream.remarks().forEach(remark -> context().report(remark.toString()));
        return Outcome.FINISHED;
    }

    @Override
    protected void reset() {
        performance = newPerformance();
        active = performance.run();
    }

    @Override
    public Object apply(List<Object> arguments) {
        CallPorts ports = new CallPorts(endOfInput, arguments);
        Run caller = active;
        active = new Run(this, stream, new Tape(program.reach()), ports, Run.Director.OFF_STAGE);
        try {
            program.main().call(active.arguments());
        } finally {
            active = caller;
        }
        return ports.result();
    }

    @Override
    public Device device() {
        return cabinet;
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public Map<String, Object> state() {
        Run run = performance.run();
        Field field = new Replay(stream).after(run.step());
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

    private Performance newPerformance() {
        return new Performance(this, stream, new Tape(program.reach()), new StandardPorts(context(), endOfInput));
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
