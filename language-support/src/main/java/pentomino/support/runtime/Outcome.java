package pentomino.support.runtime;

import java.util.Locale;

/** How a run ended. */
public enum Outcome {
    FINISHED,
    /** By a frame limit, a time limit or a request. */
    STOPPED,
    ERROR;

    /** The {@code status} of a state dump. */
    public String status() {
        return name().toLowerCase(Locale.ROOT);
    }
}
