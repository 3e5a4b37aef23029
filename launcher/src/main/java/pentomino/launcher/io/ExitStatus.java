package pentomino.launcher.io;

import pentomino.support.errors.UsageError;

/** What {@code pento} exits with. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int PROGRAM_ERROR = 1;
    public static final int WRONG_CALL = UsageError.EXIT_STATUS;
    public static final int INTERNAL_ERROR = 70;
    public static final int TIMED_OUT = 124;

    private ExitStatus() {}
}
