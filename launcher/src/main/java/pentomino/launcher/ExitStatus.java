package pentomino.launcher;

import pentomino.support.errors.WrongCallError;

/** What {@code pento} exits with. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int PROGRAM_ERROR = 1;
    public static final int WRONG_CALL = WrongCallError.EXIT_STATUS;
    public static final int INTERNAL_ERROR = 70;
    public static final int TIMED_OUT = 124;

    private ExitStatus() {}
}
