package pentomino.support.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.support.errors.OutputError;
import pentomino.support.interop.Variables;

/** One language's share of a polyglot context. Each program's own state is in its {@link Machine}. */
public final class LanguageContext {
    private final Env env;
    private @Nullable SharedConsole sharedConsole;
    private @Nullable Machine latest;

    public LanguageContext(Env env) {
        this.env = env;
    }

    public Env env() {
        return env;
    }

    public Console console() {
        return sharedConsole().console();
    }

    /** Writes a warning or a note to standard error, after whatever the program has printed. */
    @TruffleBoundary
    public void report(String text) {
        try {
            env.out().flush();
            env.err().write((text + "\n").getBytes(StandardCharsets.UTF_8));
            env.err().flush();
        } catch (IOException e) {
            throw new OutputError(e);
        }
    }

    public void initialize(SharedConsole shared) {
        sharedConsole = shared;
    }

    public SharedConsole sharedConsole() {
        return Objects.requireNonNull(sharedConsole);
    }

    /** Makes this the machine whose variables {@code getBindings} shows. */
    public void noteUse(Machine machine) {
        latest = machine;
    }

    public Variables latestVariables() {
        return latest == null ? Variables.NONE : latest.variables();
    }
}
