package pentomino.support;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.support.errors.OutputError;
import pentomino.support.stage.Stage;

/** One language's share of a polyglot context. Each program's own state is in its {@link Machine}. */
public final class LanguageContext {
    private final Env env;
    private @Nullable Stage stage;
    private @Nullable Machine latest;

    LanguageContext(Env env) {
        this.env = env;
    }

    public Env env() {
        return env;
    }

    public Console console() {
        return stage().console();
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

    void initialize(Stage shared) {
        stage = shared;
    }

    Stage stage() {
        return Objects.requireNonNull(stage);
    }

    /** Makes this the machine whose variables {@code getBindings} shows. */
    void noteUse(Machine machine) {
        latest = machine;
    }

    Variables latestVariables() {
        return latest == null ? Variables.NONE : latest.variables();
    }
}
