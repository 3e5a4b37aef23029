package pentomino.web.truffle;

/** An interpreter with no tier above it. Unlike the real class, this one is not initialised at each use. */
public final class CompilerDirectives {
    private CompilerDirectives() {}

    public static void transferToInterpreter() {}

    public static void transferToInterpreterAndInvalidate() {}

    public static boolean inInterpreter() {
        return true;
    }

    public static boolean inCompiledCode() {
        return false;
    }

    public static boolean hasNextTier() {
        return false;
    }

    public static boolean injectBranchProbability(double probability, boolean condition) {
        return condition;
    }

    public static <T> T castExact(Object value, Class<T> type) {
        return type.cast(value);
    }

    public static RuntimeException shouldNotReachHere(Throwable cause) {
        return new IllegalStateException(cause);
    }

    public static RuntimeException shouldNotReachHere(String message) {
        return new IllegalStateException(message);
    }
}
