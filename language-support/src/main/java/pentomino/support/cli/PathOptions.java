package pentomino.support.cli;

/**
 * Values for an option's {@code usageSyntax} that tell the launcher that it names files. A program may reach what the
 * command line names, and an output is checked before the run.
 */
public final class PathOptions {
    /** Folders to read, separated as in a class path. */
    public static final String FOLDERS = "<folders>";

    public static final String OUTPUT_FILE = "<output file>";

    private PathOptions() {}
}
