package pentomino.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pentomino.support.errors.ProgramError;

/** A loaded program: what running and calling mean, the same in every language. */
public final class Program {
    private final String language;
    private final LanguageContext context;
    private final Machine machine;
    /** What was written from outside since the last run. It outlasts the reset before the next. */
    private final Map<String, Object> presets = new LinkedHashMap<>();

    private boolean hasRun;
    private boolean running;

    Program(String language, Machine machine) {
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
        context.stage().noteRun(this);
        try {
            return perform(() -> {
                context.console().openDisplay();
                return machine.run();
            });
        } finally {
            running = false;
        }
    }

    /** Runs a part of the program: on the console if that is free, and otherwise off stage. It opens no window until it ends a frame. */
    public void runPart(Runnable part) {
        Supplier<Outcome> action = () -> {
            part.run();
            return Outcome.FINISHED;
        };
        if (context.stage().isTaken()) {
            offStage(() -> untilEnd(action));
        } else {
            perform(action);
        }
    }

    public Object apply(Machine.Applicable function, List<Object> arguments) {
        return offStage(() -> withinLimits(() -> function.apply(arguments)));
    }

    public void writeVariable(String name, Object value) {
        machine.variables().write(name, value);
        if (!running) {
            presets.put(name, value);
        }
    }

    private Outcome perform(Supplier<Outcome> action) {
        context.noteUse(machine);
        FrameClock clock = machine.clock();
        clock.setOnStage(true);
        try {
            return context.stage().perform(language, machine, () -> untilEnd(action));
        } finally {
            clock.setOnStage(false);
        }
    }

    private <T> T offStage(Supplier<T> action) {
        FrameClock clock = machine.clock();
        boolean wasOnStage = clock.isOnStage();
        clock.setOnStage(false);
        try {
            return context.stage().nested(action);
        } finally {
            clock.setOnStage(wasOnStage);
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
