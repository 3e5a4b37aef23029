package pentomino.tuga.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.source.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pentomino.support.LanguageContext;
import pentomino.support.Machine;
import pentomino.support.Outcome;
import pentomino.support.ProgramEnd;
import pentomino.support.Variables;
import pentomino.support.errors.ProgramError;
import pentomino.support.errors.WrongCallError;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.parser.ArgumentParser;
import pentomino.tuga.runtime.graphics.Lcd;
import pentomino.tuga.runtime.graphics.Sprites;
import pentomino.tuga.runtime.graphics.Turtle;
import pentomino.tuga.runtime.graphics.Turtles;
import pentomino.tuga.runtime.values.Formatting;

/** A calculator with a Tuga program in it. */
public final class TugaMachine extends Machine implements Machine.Subroutines, Machine.Interactive {
    private static final int REMEMBERED_TEXTS = 16;

    private final Settings settings;
    private final Translator translator;
    private final Memory memory;
    private final MemoryVariables variables;
    private final Stacks stacks = new Stacks();
    private final Lcd lcd = new Lcd();
    private final Sprites sprites = new Sprites();
    private final Turtles turtles = new Turtles(lcd, sprites);
    private final Deque<String> texts = new ArrayDeque<>();
    private final Keypad keypad;
    private final Pace pace;
    private final Library library;
    private final CodeSpace code;
    private final ErrorHandler errors;
    private final Calculator calculator;
    private long commandsBeforeRun;

    public TugaMachine(
            LanguageContext context, MainProgram program, FileFinder files, Settings settings, Translator translator) {
        super(context, program.listing().source());
        this.settings = settings;
        this.translator = translator;
        this.memory = new Memory(program.listNames());
        this.variables = new MemoryVariables(memory);
        this.keypad = new Keypad(clock().keyboard());
        this.pace = new Pace(clock(), turtles, keypad, settings.commandsPerFrame());
        this.library = new Library(files, context);
        this.errors = new ErrorHandler(context);
        this.calculator = new Calculator(
                lcd, pace, keypad, files.mainFileName(), program.listing().icon());
        this.code = new CodeSpace(this, translator, library, program.listing());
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

    public Lcd lcd() {
        return lcd;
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

    public Pace pace() {
        return pace;
    }

    public Library library() {
        return library;
    }

    public CodeSpace code() {
        return code;
    }

    public ErrorHandler errors() {
        return errors;
    }

    public void drawText(String text) {
        turtles.brush().text(turtle().column(), turtle().row(), text);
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
                throw new WrongCallError("tuga.Init failed: " + e.message());
            }
            registers().writeInt(Registers.ANS, 0);
        }
    }

    /** What RESET does: all is as new but the memory, the clock and the counters. */
    @TruffleBoundary
    public void restart() {
        stacks.reset();
        lcd.reset();
        sprites.reset();
        turtles.reset();
        code.forgetComputedLabels();
        errors.setForgiving(false);
        calculator.showRate(false);
    }

    @Override
    protected Outcome run() {
        calculator.setDone(false);
        Outcome outcome = Outcome.ERROR;
        try {
            outcome = pace.play(true, () -> code.runFrom(code.main().firstAddress()));
            return outcome;
        } finally {
            calculator.setDone(outcome != Outcome.STOPPED);
        }
    }

    @Override
    protected void reset() {
        restart();
        if (!calculator.takeRestartRequest()) {
            commandsBeforeRun = pace.commands();
            errors.clear();
            texts.clear();
            initializeMemory();
        }
    }

    /** The subroutine returns to the end of the program, as if a GOSUB in its last line had called it. */
    @Override
    public Runnable subroutine(String name) {
        int address = code.label(ArgumentParser.fixedLabel(name));
        return () -> {
            Stacks.Snapshot before = stacks.snapshot();
            try {
                stacks.system().push(code.main().endAddress());
                playPart(address);
            } catch (RuntimeException | Error e) {
                before.restoreAll();
                throw e;
            }
            before.restoreSystem(); // what it left on the other stacks is its result
        };
    }

    @Override
    public Supplier<String> entry(Source lines) {
        int address = code.loadTyped(lines);
        return () -> {
            playPart(address);
            return translator.asksForAns(lines) ? Formatting.show(registers().read(Registers.ANS)) : "";
        };
    }

    @Override
    public List<String> vocabulary() {
        return translator.vocabulary();
    }

    @Override
    public Calculator device() {
        return calculator;
    }

    @Override
    public Variables variables() {
        return variables;
    }

    @Override
    public Map<String, Object> state() {
        return StateReport.dump(this, pace.commands() - commandsBeforeRun, List.copyOf(texts));
    }

    @Override
    public Map<String, Object> stateForDebugger() {
        return StateReport.forDebugger(this);
    }

    private void playPart(int address) {
        if (pace.play(false, () -> code.runFrom(address)) == Outcome.STOPPED) {
            throw new ProgramEnd(Outcome.STOPPED);
        }
    }
}
