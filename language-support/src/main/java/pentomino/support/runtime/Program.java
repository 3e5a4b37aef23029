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
            return runInForeground(() -> {
                context.console().openDisplay();
                return machine.run();
            });
        } catch (ProgramError e) {
            throw adviser.apply(e);
        } finally {
            running = false;
        }
    }

    /** Runs a part of the program: on the console if that is free, and otherwise in the background. It opens no window until it ends a frame. */
    public void runPart(Runnable part) {
        Supplier<Outcome> action = () -> {
            part.run();
            return Outcome.FINISHED;
        };
        if (context.sharedConsole().hasForegroundProgram()) {
            inBackground(() -> untilEnd(action));
        } else {
            runInForeground(action);
        }
    }

    public Object apply(Machine.Applicable function, List<Object> arguments) {
        return inBackground(() -> withinLimits(() -> function.apply(arguments)));
    }

    public void writeVariable(String name, Object value) {
        machine.variables().write(name, value);
        if (!running) {
            presets.put(name, value);
        }
    }

    private Outcome runInForeground(Supplier<Outcome> action) {
        context.noteUse(machine);
        FrameClock clock = machine.clock();
        clock.setInForeground(true);
        try {
            return context.sharedConsole().runInForeground(language, machine, () -> untilEnd(action));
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

    private Outcome untilEnd(Supplier<Outcome> action) {
        try {
            return withinLimits(action);
        } catch (ProgramEnd end) {
            return end.outcome();
        }
    }

    /** Each language has limits of its own that come first; this is for what they add up to. */
    private <T> T withinLimits(Supplier<T> action) {
        try {
            return action.get();
        } catch (OutOfMemoryError e) {
            throw ProgramError.at(machine.start(), "Out of memory");
        } catch (StackOverflowError e) {
            throw ProgramError.at(machine.start(), "calls are nested too deeply for the Java stack");
        }
    }
}
