package pentomino.tetromino.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.ControlFlowException;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.ProgramEnd;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.InputCells;
import pentomino.tetromino.runtime.table.LutFile;
import pentomino.tetromino.runtime.table.OutputDiagrams;
import pentomino.tetromino.runtime.table.Table;

/** A structure and its pile. A frame is a fixed number of drops. */
public final class TetrominoMachine extends Machine implements Machine.Applicable {

    private static final int USUAL_FRAMES = 600;
    /** Whoever flips an input has seen the pile grow, and waits for the answer. */
    private static final int FRAMES_AFTER_A_FLIP = 45;

    /** Making the diagrams costs about as much as this many calls. */
    private static final int CALLS_BEFORE_DIAGRAMS = 100;

    private static final int DROPS_PER_REFRESH = 1 << 12;

    /** Abandons a pile whose inputs were changed in the window. */
    private static final class Rebuild extends ControlFlowException {
        private static final long serialVersionUID = 1L;
    }

    private final TetrominoCode code;
    private final Structure structure;
    private final Settings settings;
    private final Simulation shown = new Simulation();
    private final TetrominoDevice device;
    /** Where pieces fall now: on the pile that is shown, or on that of a call. */
    private Simulation simulation = shown;

    private @Nullable Simulation spare;
    private @Nullable InputCells inputCells;
    private long dropsPerFrame;
    private long calls;
    private Optional<OutputDiagrams> diagrams = Optional.empty();

    public TetrominoMachine(LanguageContext context, TetrominoCode code, Settings settings) {
        super(context, code.structure().source());
        this.code = code;
        this.structure = code.structure();
        this.settings = settings;
        this.device = new TetrominoDevice(structure, shown.pile, () -> shown.inputBits);
        shown.inputBits = "0".repeat(structure.inputs().size());
    }

    public Simulation simulation() {
        return simulation;
    }

    /** Drops a piece of the current structure. The work is the same for every node, so it is compiled once, by the host. */
    @TruffleBoundary
    public void drop(Drop drop, Node statement) {
        Simulation current = simulation;
        if (current.dropsLeftInFrame == 0) {
            beginFrame();
        }
        try {
            current.pile.drop(drop, current.originX, current.originY);
        } catch (ProgramError tooLarge) {
            current.pile.clear(); // it has a part of a piece
            throw tooLarge.orAt(statement);
        }
        if (--current.dropsLeftInFrame == 0) {
            clock().endFrame(statement);
        } else if (current.dropsLeftInFrame % DROPS_PER_REFRESH == 0) {
            clock().refreshWindow();
        }
    }

    @Override
    protected Outcome run() {
        String inputs = Bits.ofOption(structure.inputs(), settings.inputs());
        if (!settings.lut().isEmpty() && settings.mode() != Settings.Mode.TABLE) {
            throw new UsageError("tetromino.Lut needs --tetromino.Mode=table");
        }
        Printer out = new Printer(context().env().out());
        switch (settings.mode()) {
            case RUN -> {
                build(inputs);
                Listings.outputs(structure, shown.pile.read(structure.outputs()), out);
            }
            case EXPAND -> Listings.expansion(structure, out);
            case IL -> {
                InputLanguage.check(structure);
                InputLanguage.warning(structure).ifPresent(warning -> context().report(warning.toString()));
                InputLanguage.print(structure, out);
            }
            case TABLE -> tabulate(out);
        }
        out.flush();
        return Outcome.FINISHED;
    }

    @Override
    protected void reset() {
        shown.pile.clear();
    }

    @Override
    public Object apply(List<Object> arguments) {
        Bits inputs =
                new Bits(structure.inputs(), message -> ProgramError.unlocated(structure.name() + ": " + message));
        Object only = arguments.size() == 1 ? arguments.getFirst() : null;
        if (only instanceof String bits) {
            return evaluate(inputs.ofString(bits));
        } else if (only instanceof Map<?, ?> values) {
            return Bits.byName(structure.outputs(), evaluate(inputs.ofNames(values)));
        }
        return Bits.toInteger(evaluate(inputs.ofIntegers(arguments)));
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public Map<String, Object> state() {
        return TetrominoStateDump.whole(structure, shown.pile, shown.inputBits);
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        Map<String, Object> state = TetrominoStateDump.brief(structure, simulation.pile, simulation.inputBits);
        state.put("origin_x", simulation.originX);
        state.put("origin_y", simulation.originY);
        return state;
    }

    private void build(String inputs) {
        while (true) {
            Optional<String> flipped = device.takeInputs();
            int frames = flipped.isPresent() ? FRAMES_AFTER_A_FLIP : USUAL_FRAMES;
            dropsPerFrame = settings.dropsPerFrame() > 0
                    ? settings.dropsPerFrame()
                    : Math.ceilDiv(structure.dropCount(), frames);
            shown.start(inputCells(), flipped.orElse(inputs));
            try {
                code.root().call(this);
                return;
            } catch (Rebuild e) {
                shown.pile.clear();
            }
        }
    }

    private void beginFrame() {
        if (!clock().beginFrame()) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
        device.steer(clock().keyboard());
        if (device.wantsRebuild()) {
            throw new Rebuild();
        }
        shown.dropsLeftInFrame = Math.min(dropsPerFrame, structure.dropCount() - shown.pile.drops());
    }

    /** A tool that watches statements must see the pieces fall. */
    private String evaluate(String inputs) {
        if (!code.unwatched().isValid()) {
            return simulate(inputs);
        }
        if (++calls == CALLS_BEFORE_DIAGRAMS) {
            diagrams = OutputDiagrams.of(structure, inputCells(), Grid.SAFEPOINT);
        }
        return diagrams.isPresent() ? diagrams.get().read(inputs) : simulate(inputs);
    }

    /** Builds a pile aside from the one that is shown, which may be half built, and reads its outputs. */
    private String simulate(String inputs) {
        Simulation outer = simulation;
        Simulation aside = spare == null ? new Simulation() : spare;
        spare = null;
        simulation = aside;
        try {
            aside.start(inputCells(), inputs);
            aside.dropsLeftInFrame = -1; // counts away from 0, so no frame begins or ends
            code.root().call(this);
            String outputs = aside.pile.read(structure.outputs());
            spare = aside;
            return outputs;
        } finally {
            simulation = outer;
        }
    }

    private void tabulate(Printer out) {
        if (settings.lut().isEmpty()) {
            Listings.table(structure, new Table(structure, Table.MOST_DIAGRAM_NODES, Grid.SAFEPOINT), out);
        } else {
            LutOutput.write(context().env(), settings.lut(), code.sources(), LutFile.of(structure, Grid.SAFEPOINT));
        }
    }

    private InputCells inputCells() {
        if (inputCells == null) {
            inputCells = new InputCells(structure.inputs());
        }
        return inputCells;
    }
}
