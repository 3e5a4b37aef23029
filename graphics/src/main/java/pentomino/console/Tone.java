package pentomino.console;

/** A square wave of that pitch and length; 0 Hz is a rest. */
public record Tone(double hertz, int milliseconds) {}
