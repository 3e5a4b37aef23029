package pentomino.support;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pentomino.support.interop.Arguments;
import pentomino.support.interop.PlainValues;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Program;

/** A program object's {@code call(name)}. A script often calls one subroutine many times, and finding it costs more than a short one. */
final class SubroutineCaller implements Function<Arguments, Object> {
    private final Program program;
    private final Machine.Subroutines subroutines;
    private @Nullable Object latestName;
    private Machine.@Nullable Subroutine latest;

    SubroutineCaller(Program program, Machine.Subroutines subroutines) {
        this.program = program;
        this.subroutines = subroutines;
    }

    @Override
    public Object apply(Arguments arguments) {
        Machine.Subroutine subroutine = latest;
        if (subroutine == null || arguments.get(0) != latestName || subroutine.mayHaveMoved()) {
            subroutine = subroutines.subroutine(arguments.text(0));
            latest = subroutine;
            latestName = arguments.get(0);
        }
        program.runPart(subroutine);
        return PlainValues.NOTHING;
    }
}
