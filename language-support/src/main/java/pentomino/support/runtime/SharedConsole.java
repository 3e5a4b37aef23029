package pentomino.support.runtime;

import com.oracle.truffle.api.exception.AbstractTruffleException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.BuiltinFunction;

/** One context's console, and which program has it. */
public final class SharedConsole {
    /** How deep programs may call programs. It fits the stack of an ordinary thread. */
    public static final int DEEPEST_NESTING = 50;

    /**
     * The latest run, or failed load, for the state dump. A run that is still going or was cancelled is stopped, and
     * one that is still going has its machine in the foreground.
     */
    private record Run(
            String language,
            Outcome outcome,
            Supplier<Map<String, Object>> state,
            @Nullable Machine foreground) {}

    private final Console console = new Console();

    private volatile @Nullable Run latestRun;
    private @Nullable Program latestProgram;
    private int nesting;

    public Console console() {
        return console;
    }

    /** Whether the latest run came to its end, neither stopped nor failed. */
    public boolean hasFinished() {
        Run run = latestRun;
        return run != null && run.outcome() == Outcome.FINISHED;
    }

    /** The state dump of the latest run, or nothing before the first. It also works once the context is closed. */
    public Optional<Map<String, Object>> state() {
        return Optional.ofNullable(latestRun).map(run -> {
            Map<String, Object> state = new LinkedHashMap<>();
            state.put("language", run.language());
            state.put("frames", console.frames());
            state.put("status", run.outcome().status());
            state.putAll(run.state().get());
            return state;
        });
    }

    /** Runs once more the latest program that was run while no other had the console. The context must be this one's. */
    public void runAgain(Context context) {
        Program program = latestProgram;
        if (program != null) {
            context.asValue(new BuiltinFunction("run", 0, 0, _ -> program.run().status()))
                    .executeVoid();
        }
    }

    void noteRun(Program program) {
        if (!hasForegroundProgram()) {
            latestProgram = program;
        }
    }

    public boolean hasForegroundProgram() {
        Run run = latestRun;
        return run != null && run.foreground() != null;
    }

    /** Runs one step of loading a program, and records its failure. */
    public <T> T loading(String language, Supplier<Map<String, Object>> stateOnFailure, Supplier<T> step) {
        try {
            return step.get();
        } catch (AbstractTruffleException e) {
            if (!hasForegroundProgram()) {
                latestRun = new Run(language, Outcome.ERROR, stateOnFailure, null);
            }
            throw e;
        }
    }

    /** Loads a program for a script, which may catch the failure; so that does not become the latest run. */
    public <T> T loadingForScript(Supplier<T> load) {
        Run before = latestRun;
        try {
            return load.get();
        } finally {
            latestRun = before;
        }
    }

    /** Gives the machine the console for the action, and then back to the program that had it. */
    Outcome runInForeground(
            String language, Machine machine, Supplier<Map<String, Object>> state, Supplier<Outcome> action) {
        Run outerRun = latestRun;
        Machine outer = outerRun == null ? null : outerRun.foreground();
        Outcome outcome = Outcome.STOPPED;
        latestRun = new Run(language, outcome, state, machine);
        console.clearStopRequest();
        try {
            console.attach(machine.device());
            outcome = nested(action);
            return outcome;
        } catch (AbstractTruffleException e) {
            outcome = ProgramError.isFault(e) ? Outcome.ERROR : Outcome.STOPPED;
            throw e;
        } finally {

            latestRun = outer == null ? new Run(language, outcome, state, null) : outerRun;
            console.clearStopRequest();
            if (outer == null) {
                console.displayConnection().showPicture();
            } else {
                console.attach(outer.device());
            }
        }
    }

    public <T> T nested(Supplier<T> action) {
        if (nesting == DEEPEST_NESTING) {
            throw ProgramError.unlocated("programs call each other more than " + DEEPEST_NESTING + " deep");
        }
        nesting++;
        try {
            return action.get();
        } finally {
            nesting--;
            console.forgetPicture();
        }
    }
}
