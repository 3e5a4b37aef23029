package pentomino.tuga.runtime.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import pentomino.support.errors.ProgramError;

/** Run-time errors. They have no position yet: the command that is running adds it. */
public final class Errors {
    private Errors() {}

    /** Compiled code holds no path that leads here: it is thrown away, and compiled again with that line left out. */
    public static ProgramError of(String message) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return ProgramError.unlocated(message);
    }

    static ProgramError divisionByZero() {
        return of("divide by 0");
    }

    @TruffleBoundary
    public static ProgramError wrongType(String expected, Object found) {
        return of("expected " + expected + ", not " + kindOf(found));
    }

    /** An operand outside a function's domain; the rule says what the function needs. */
    @TruffleBoundary
    public static ProgramError domain(String rule, double found) {
        return of(rule + ", not " + Formatting.real(found));
    }

    static String kindOf(Object value) {
        return switch (value) {
            case String _, Text _ -> "a string";
            case NumberList list -> list.size() == 0 ? "an empty list" : "a list";
            case Complex _ -> "a complex number";
            default -> "a number";
        };
    }
}
