package pentomino.tetromino.runtime.computer;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.support.errors.UsageError;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;
import pentomino.tetromino.runtime.Settings;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.lookup.Engine;
import pentomino.tetromino.runtime.lookup.Lookups;
import pentomino.tetromino.runtime.lookup.PlainEngine;
import pentomino.tetromino.runtime.lookup.SpecializingEngine;
import pentomino.tetromino.runtime.memorycode.FunctionTables;

/**
 * An assembly program on its computer. Every cycle is the same work, whatever the instruction; the nodes only tell tools
 * which statement P is at. A frame lasts until the program says so, or without the devices for one cycle.
 */
public final class ComputerMachine extends Machine {
    /** What {@link #nextStatement} is when the cycles are to pause. */
    private static final int PAUSE = -1;

    /** A frame that has had this many cycles is shown as it goes on. Sooner, a well that is half drawn would flicker. */
    private static final int CYCLES_PER_REFRESH = 1 << 13;

    private record Engines(Engine left, Engine right) {}

    private final ComputerCode code;
    private final Listing listing;
    private final CallTarget[] routines;
    private final Settings settings;
    private final ComputerDevice device;
    private final Variables variables;
    private final long[] cyclesByRoutine;
    private Computer computer;
    private MemoryMap devices;
    private @Nullable Engines engines;
    private long lastCycle;
    private boolean pausesWhenFrameIsDone;
    private int nextStatement = PAUSE;

    public ComputerMachine(LanguageContext context, ComputerCode code, Settings settings) {
        super(context, code.program().source());
        this.code = code;
        this.listing = code.listing();
        this.routines = code.routines().toArray(CallTarget[]::new);
        this.settings = settings;
        this.cyclesByRoutine = new long[routines.length];
        this.computer = new Computer(code.program());
        this.devices = new MemoryMap(computer);
        this.variables = new ComputerVariables(code.program(), () -> computer);
        this.device = new ComputerDevice(
                code,
                settings.cycles() == Settings.ENDLESS,
                () -> new ComputerDevice.Scene(computer, devices, cyclesByRoutine));
    }

    /** The number of the statement whose cycle is next; it is that of none if the cycles are to pause. */
    public int nextStatement() {
        return nextStatement;
    }

    /** Runs one cycle. The work is the same for every node, so it is compiled once, by the host. */
    @TruffleBoundary
    public void cycle() {
        Engines both = Objects.requireNonNull(engines);
        computer.cycle(both.left(), both.right());
        boolean pauses = computer.cycles() == lastCycle || (pausesWhenFrameIsDone && devices.isFrameDone());
        nextStatement = pauses ? PAUSE : listing.statementAt(computer.get(Register.P));
    }

    @Override
    protected Outcome run() {
        if (settings.mode() != Settings.Mode.RUN) {
            throw new UsageError("an assembly program has only the mode run"
                    + "\nnote: `pento tetromino assemble` writes its binary");
        }
        if (settings.cycles() != Settings.ENDLESS) {
            runCycles(settings.cycles(), false);
            return Outcome.STOPPED;
        }
        while (clock().beginFrame()) {
            if (devices.fits()) {
                runFrame();
            } else {
                runCycles(1, false);
            }
            clock().endFrame(null);
        }
        return Outcome.STOPPED;
    }

    @Override
    protected void reset() {
        computer = new Computer(code.program());
        devices = new MemoryMap(computer);
        Arrays.fill(cyclesByRoutine, 0);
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
        return ComputerStateDump.whole(computer, devices);
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        return ComputerStateDump.brief(computer, devices);
    }

    /** The keys of a frame are those that the original writes after the frame before, so the first has none. */
    private void runFrame() {
        if (computer.cycles() > 0) {
            devices.writeKeys(clock().keyboard());
        }
        devices.beginFrame();
        Arrays.fill(cyclesByRoutine, 0);
        runCycles(Long.MAX_VALUE - computer.cycles(), true);
    }

    private void runCycles(long most, boolean untilFrameIsDone) {
        if (most == 0) {
            return;
        }
        if (engines == null) {
            engines = makeEngines();
        }
        lastCycle = computer.cycles() + most;
        pausesWhenFrameIsDone = untilFrameIsDone;
        nextStatement = listing.statementAt(computer.get(Register.P));
        for (long refreshAt = computer.cycles() + CYCLES_PER_REFRESH; nextStatement != PAUSE; ) {
            int routine = listing.routineOf(nextStatement);
            long before = computer.cycles();
            routines[routine].call(this);
            cyclesByRoutine[routine] += computer.cycles() - before;
            if (computer.cycles() >= refreshAt) {
                refreshAt = computer.cycles() + CYCLES_PER_REFRESH;
                clock().refreshWindow();
            }
        }
    }

    private Engines makeEngines() {
        FunctionTables tables = new FunctionTables(code.functions());
        tables.makeAll();
        Lookups left = tables.lookupsOf(code.cycles().left());
        Lookups right = tables.lookupsOf(code.cycles().right());
        if (settings.engine() == Settings.Engine.PLAIN) {
            return new Engines(new PlainEngine(left), new PlainEngine(right));
        }
        SpecializingEngine.Factory factory = new SpecializingEngine.Factory(
                computer.array().length, SpecializingEngine.Budget.USUAL, Grid.SAFEPOINT);
        return new Engines(
                factory.engineFor(left, Computer.addressingBytes(computer.length(), true)),
                factory.engineFor(right, Computer.addressingBytes(computer.length(), false)));
    }
}
