package pentomino.web.context;

import com.oracle.truffle.api.TruffleLanguage.Env;

/** A capability of the substitute's {@code TruffleRuntime}, in place of the polyglot API. */
public interface ContextFactory {
    /**
     * Opens a context, which takes the place of any earlier one.
     *
     * @throws IllegalArgumentException if an option is unknown or has a bad value
     */
    Env open(ContextSettings settings);
}
