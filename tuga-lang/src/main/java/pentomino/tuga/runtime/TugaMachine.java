package pentomino.tuga.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.profiles.BranchProfile;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.UsageError;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.ProgramEnd;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.parser.ArgumentParser;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.runtime.input.Keypad;
import pentomino.tuga.runtime.memory.Memory;
import pentomino.tuga.runtime.memory.Registers;
import pentomino.tuga.runtime.memory.Stacks;
import pentomino.tuga.runtime.values.Formatting;
import pentomino.tuga.runtime.video.Sprites;
import pentomino.tuga.runtime.video.TugaScreen;
import pentomino.tuga.runtime.video.Turtle;
import pentomino.tuga.runtime.video.Turtles;

/** The state of one loaded Tuga program. */
public final class TugaMachine extends Machine implements Machine.Subroutines, Machine.Interactive {
    private static final int REMEMBERED_TEXTS = 16;

    private final Settings settings;
    private final IncrementalCompiler compiler;
    private final Memory memory;
    private final TugaVariables variables;
    private final Stacks stacks = new Stacks();
    private final TugaScreen screen = new TugaScreen();
    private final Sprites sprites = new Sprites();
    private final Turtles turtles = new Turtles(screen, sprites);
    private final Deque<String> texts = new ArrayDeque<>();
    private final Keypad keypad;
    private final FrameScheduler frames;
    private final FileAccess fileAccess;
    private final AddressSpace code;
    private final ErrorHandler errors;
    private final TugaDevice device;
    private long commandsBeforeRun;

    public TugaMachine(
            LanguageContext context,
            TugaCode program,
            FileFinder files,
            Settings settings,
            IncrementalCompiler compiler) {
        super(context, program.main().source());
        this.settings = settings;
        this.compiler = compiler;
        this.memory = new Memory(program.listNames());
        this.variables = new TugaVariables(memory);
        this.keypad = new Keypad(clock().keyboard());
        this.frames = new FrameScheduler(clock(), turtles, keypad, settings.commandsPerFrame());
        this.fileAccess = new FileAccess(files, context);
        this.errors = new ErrorHandler(context);
        this.device = new TugaDevice(
                screen, frames, keypad, files.mainFileName(), program.main().icon());
        this.code = new AddressSpace(this, compiler, fileAccess, program.main());
    }

    public Memory memory() {
        return memory;
    }

    public Registers registers() {
        return memory.registers();
    }

    public Stacks stacks() {
        return stacks;
    }

    public TugaScreen screen() {
        return screen;
    }

    public Sprites sprites() {
        return sprites;
    }

    public Turtles turtles() {
        return turtles;
    }

    /** The selected turtle. */
    public Turtle turtle() {
        return turtles.selected();
    }

    public Keypad keypad() {
        return keypad;
    }

    public FrameScheduler frames() {
        return frames;
    }

    public FileAccess fileAccess() {
        return fileAccess;
    }

    public AddressSpace code() {
        return code;
    }

    public ErrorHandler errors() {
        return errors;
    }

    public void drawText(String text) {
        turtles.rasterizer().text(turtle().column(), turtle().row(), text);
        if (texts.size() == REMEMBERED_TEXTS) {
            texts.removeFirst();
        }
        texts.addLast(text);
    }

    /** Gives the memory its first values: the seed, and what {@code tuga.Init} stores. */
    public void initializeMemory() {
        memory.clear(context().console().seed());
        if (!settings.init().isBlank()) {
            try {
                code.evaluate(settings.init());
            } catch (ProgramError e) {
                throw new UsageError("tuga.Init failed: " + e.message());
            }
            registers().writeInt(Registers.ANS, 0);
        }
    }

    /** What RESET does: all is as new but the memory, the clock and the counters. */
    @TruffleBoundary
    public void restart() {
        stacks.reset();
        screen.reset();
        sprites.reset();
        turtles.reset();
        code.forgetComputedLabels();
        errors.setContinuesOnError(false);
        device.showRate(false);
    }

    @Override
    protected Outcome run() {
        device.setDone(false);
        Outcome outcome = Outcome.ERROR;
        try {
            outcome = frames.runCommands(true, code, code.main().firstAddress());
            return outcome;
        } finally {
            device.setDone(outcome != Outcome.STOPPED);
        }
    }

    @Override
    protected void reset() {
        restart();
        if (!device.takeRestartRequest()) {
            commandsBeforeRun = frames.commands();
            errors.clear();
            texts.clear();
            initializeMemory();
        }
    }

    @Override
    public Subroutine subroutine(String name) {
        return new Label(name);
    }

    @Override
    public Supplier<String> entry(Source lines) {
        int address = code.loadTyped(lines);
        device.showTurtle(turtles);
        return () -> {
            runPart(address);
            return compiler.asksForAns(lines) ? Formatting.show(registers().read(Registers.ANS)) : "";
        };
    }

    @Override
    public List<String> vocabulary() {
        return compiler.vocabulary();
    }

    @Override
    public TugaDevice device() {
        return device;
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public Map<String, Object> state() {
        return TugaStateDump.dump(this, frames.commands() - commandsBeforeRun, List.copyOf(texts));
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        return TugaStateDump.forDebugger(this);
    }

    private void runPart(int address) {
        if (frames.runCommands(false, code, address) == Outcome.STOPPED) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
    }

    /** It returns to the end of the program, as if a GOSUB in its last line had called it. */
    private final class Label implements Subroutine {
        private final int address;

        /** A computed LABEL may bind a number anew. */
        private final boolean mayMove;

        Label(String name) {
            Syntax.Label label = ArgumentParser.fixedLabel(name);

            this.address = code.label(label);
            this.mayMove = label instanceof Syntax.NumberedLabel;
        }

        @Override
        public boolean mayHaveMoved() {
            return mayMove;
        }

        @Override
        public void run() {
            Stacks.Snapshot before = stacks.snapshot();
            try {
                stacks.system().push(code.main().endAddress(), BranchProfile.getUncached());
                runPart(address);
            } catch (RuntimeException | Error e) {
                before.restoreAll();
                throw e;
            }
            before.restoreSystem(); // what it left on the other stacks is its result
        }
    }
}
