package pentomino.ptml.runtime.values;

import com.oracle.truffle.api.CompilerDirectives;
import java.util.Collection;
import pentomino.ptml.parser.Bytes;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;

/** Run-time errors. The command that is running gives them their position. */
public final class Errors {
    private Errors() {}

    public static ProgramError of(String message) {
        CompilerDirectives.transferToInterpreter();
        return ProgramError.unlocated(message);
    }

    /** The subject is a number, or the program's own {@link Bytes}. */
    public static ProgramError of(String message, Object subject) {
        CompilerDirectives.transferToInterpreter();
        return of(message + ": " + Bytes.decode(subject.toString()));
    }

    public static ProgramError notFound(String what, String name, Collection<String> known) {
        return of(what + " not found", name + NearMiss.suggestion(name, known));
    }

    public static ProgramError outOfMemory(String limit) {
        return of("Out of memory: " + limit);
    }
}
