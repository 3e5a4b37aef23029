package pentomino.tetriscript.runtime.video;

/** A step, and how far its piece has come: it falls from 0, lands, lights its full rows, and at last they are gone. */
public record AnimationFrame(long step, double phase) {
    public static final double LANDED = 0.8;
    public static final double LIT = 1.6;
    public static final double OVER = 2;
}
