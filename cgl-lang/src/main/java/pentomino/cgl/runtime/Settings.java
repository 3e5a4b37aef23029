package pentomino.cgl.runtime;

/** {@code !W}, {@code !H} and {@code !FPS}. */
public record Settings(int width, int height, int ticksPerSecond) {}
