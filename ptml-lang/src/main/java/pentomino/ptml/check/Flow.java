package pentomino.ptml.check;

/** What a command means for the shape of a program. */
public enum Flow {
    PLAIN,
    /** It acts when the main file is loaded, and is an error anywhere else. */
    DIRECTIVE,
    OPENS_BLOCK,
    CLOSES_BLOCK,
    OPENS_LOOP,
    CLOSES_LOOP,
    LEAVES_LOOP,
    CALLS,
    /** The next command never runs after this one. */
    ENDS
}
