package pentomino.tuga.runtime;

/** The options of one load. */
public record Settings(int commandsPerFrame, String init) {}
