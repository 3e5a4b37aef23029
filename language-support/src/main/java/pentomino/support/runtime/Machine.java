package pentomino.support.runtime;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import pentomino.console.Device;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;

/**
 * The state of one loaded program. Every call target of the program takes it as its first argument.
 *
 * <p>A machine gains members of the program object by implementing {@link Subroutines}, {@link Applicable} or
 * {@link Interactive}. Values cross all these methods in the forms that {@link PlainValues} lists.
 */
public abstract class Machine {
    private final LanguageContext context;
    private final FrameClock clock;
    private final SourceSection start;

    protected Machine(LanguageContext context, Source source) {
        this.context = context;
        this.clock = new FrameClock(context.console());
        this.start = source.createSection(0, 0);
    }

    /** Runs the program from its start. It may also end by throwing {@link ProgramEnd}. */
    protected abstract Outcome run();

    /** Makes the machine ready for another run. It is not called before the first. */
    protected abstract void reset();

    /** This machine as the console sees it; always the same object. */
    public abstract Device device();

    /** The language's keys of the state dump. It must work after any error, and after the context was cancelled. */
    public abstract Map<String, Object> state();

    /** What a debugger shows beside the variables. */
    public Map<String, Object> stateForDebugger() {
        return state();
    }

    public Variables variables() {
        return Variables.NONE;
    }

    public final LanguageContext context() {
        return context;
    }

    public final FrameClock clock() {
        return clock;
    }

    /** Where an error is reported that has no better place. */
    public final SourceSection start() {
        return start;
    }

    /** Gives the program object {@code call(name)}. */
    public interface Subroutines {
        /** Finds the named part of the program; an unknown name is a {@link ProgramError}. */
        Subroutine subroutine(String name);
    }

    /** It runs until it returns, and however that ends leaves the program's pending calls and loops as they were. */
    public interface Subroutine extends Runnable {
        /** Whether its name may stand for another part of the program by now. */
        default boolean mayHaveMoved() {
            return false;
        }
    }

    /** Makes the program object a function. A call uses no frames, and leaves the machine as it was. */
    public interface Applicable {
        Object apply(List<Object> arguments);
    }

    /** Gives the program object {@code enter(text)} and {@code vocabulary}, on which {@code pento repl} is built. */
    public interface Interactive {
        /** Compiles more lines. The result runs them on the machine as it stands, and gives what to print, if anything. */
        Supplier<String> entry(Source lines);

        /** Command names and other words to complete. */
        List<String> vocabulary();
    }
}
