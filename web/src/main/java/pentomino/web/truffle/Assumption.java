package pentomino.web.truffle;

import org.jspecify.annotations.Nullable;

/** With no compiled code to throw away, an assumption is a flag. */
public final class Assumption {
    private boolean valid = true;

    public static Assumption create(String name) {
        return new Assumption();
    }

    public boolean isValid() {
        return valid;
    }

    public void invalidate() {
        valid = false;
    }

    public static boolean isValidAssumption(@Nullable Assumption assumption) {
        return assumption != null && assumption.valid;
    }
}
