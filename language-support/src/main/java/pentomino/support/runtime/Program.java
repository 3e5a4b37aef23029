package pentomino.support.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import pentomino.support.errors.ProgramError;

/** A loaded program: what running and calling mean, the same in every language. */
public final class Program {
    private final String language;
    private final LanguageContext context;
    private final Machine machine;
    private final Supplier<Map<String, Object>> state;
    private final UnaryOperator<ProgramError> adviser;
    /** What was written from outside since the last run. It outlasts the reset before the next. */
    private final Map<String, Object> presets = new LinkedHashMap<>();

    private boolean hasRun;
    private boolean running;

    /** The adviser adds to the error that ends a run. */
    public Program(String language, Machine machine, UnaryOperator<ProgramError> adviser) {
        this.adviser = adviser;
        this.language = language;
        this.context = machine.context();
        this.machine = machine;
        this.state = machine::state;
    }

    public Machine machine() {
        return machine;
    }

    public Outcome run() {
        if (running) {
            throw ProgramError.unlocated("the program is already running");
        }
        if (hasRun) {
            machine.reset();
            presets.forEach(machine.variables()::write);
        }
        presets.clear();
        hasRun = true;
        running = true;
        context.sharedConsole().noteRun(this);
        try {
            return runInForeground(new Action() {
                @Override
                Outcome perform() {
                    context.console().openDisplay();
                    return machine.run();
                }
            });
        } catch (ProgramError e) {
            throw adviser.apply(e);
        } finally {
            running = false;
        }
    }

    /** Runs a part of the program: on the console if that is free, and otherwise in the background. It opens no window until it ends a frame. */
    public void runPart(Runnable part) {
        Action action = new Action() {
            @Override
            Outcome perform() {
                part.run();
                return Outcome.FINISHED;
            }
        };
        if (context.sharedConsole().hasForegroundProgram()) {
            inBackground(action);
        } else {
            runInForeground(action);
        }
    }

    public Object apply(Machine.Applicable function, List<Object> arguments) {
        try {
            return inBackground(() -> function.apply(arguments));
        } catch (OutOfMemoryError | StackOverflowError e) {
            throw limitError(e);
        }
    }

    public void writeVariable(String name, Object value) {
        machine.variables().write(name, value);
        if (!running) {
            presets.put(name, value);
        }
    }

    private Outcome runInForeground(Action action) {
        context.noteUse(machine);
        FrameClock clock = machine.clock();
        clock.setInForeground(true);
        try {
            return context.sharedConsole().runInForeground(language, machine, state, action);
        } finally {
            clock.setInForeground(false);
        }
    }

    private <T> T inBackground(Supplier<T> action) {
        FrameClock clock = machine.clock();
        boolean wasInForeground = clock.isInForeground();
        clock.setInForeground(false);
        try {
            return context.sharedConsole().nested(action);
        } finally {
            clock.setInForeground(wasInForeground);
        }
    }

    /** Each language has limits of its own that come first; this is for what they add up to. */
    private ProgramError limitError(VirtualMachineError e) {
        return ProgramError.at(
                machine.start(),
                e instanceof StackOverflowError ? "calls are nested too deeply for the Java stack" : "Out of memory");
    }

    /** A run or a part of one, however it ends. It is a class, since C1 makes a capturing lambda slowly and calls can be short. */
    private abstract class Action implements Supplier<Outcome> {
        abstract Outcome perform();

        @Override
        public final Outcome get() {
            try {
                return perform();
            } catch (ProgramEnd end) {
                return end.outcome();
            } catch (OutOfMemoryError | StackOverflowError e) {
                throw limitError(e);
            }
        }
    }
}
