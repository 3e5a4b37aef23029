package pentomino.support.nodes.controlflow;

/**
 * Where control goes after an instruction, as one int. A plain address, from 0 up to {@link #HIGHEST_ADDRESS}, is a jump.
 */
public final class Transfer {
    /** Go on with the next instruction. */
    public static final int NEXT = -1;

    public static final int HIGHEST_ADDRESS = (1 << 29) - 1;

    private static final int RETURN = 1 << 29;
    private static final int UNWIND = 1 << 30;

    private Transfer() {}

    /** A jump that also ends the innermost call, as profiles and stack traces see it. */
    public static int returnTo(int address) {
        return address | RETURN;
    }

    /** A jump that ends all calls. */
    public static int unwindTo(int address) {
        return address | UNWIND;
    }

    static boolean isReturn(int transfer) {
        return (transfer & RETURN) != 0;
    }

    static boolean isJump(int transfer) {
        return transfer <= HIGHEST_ADDRESS;
    }

    static int addressOf(int transfer) {
        return transfer & HIGHEST_ADDRESS;
    }
}
