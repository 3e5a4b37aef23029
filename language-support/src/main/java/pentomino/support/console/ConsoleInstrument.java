package pentomino.support.console;

import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Instrument;
import pentomino.support.runtime.SharedConsole;

/** The way from a host to a context's {@link SharedConsole}: hosts cannot reach an internal language, but instruments can. */
@TruffleInstrument.Registration(
        id = ConsoleInstrument.ID,
        name = "Pentomino console access",
        services = ConsoleInstrument.Access.class)
public final class ConsoleInstrument extends TruffleInstrument {
    public static final String ID = "pento-console";

    @FunctionalInterface
    public interface Access {
        /** The console of the context that this thread has entered. */
        SharedConsole currentConsole();
    }

    /** The context's console. Asking also puts {@code pento} in the polyglot bindings, if polyglot access is allowed. */
    public static SharedConsole consoleOf(Context context) {
        Instrument instrument =
                Objects.requireNonNull(context.getEngine().getInstruments().get(ID));
        context.enter();
        try {
            return instrument.lookup(Access.class).currentConsole();
        } finally {
            context.leave();
        }
    }

    @Override
    protected void onCreate(TruffleInstrument.Env env) {
        Access access = () -> {
            try {
                env.parse(Source.newBuilder(ConsoleLanguage.ID, "", "console")
                        .internal(true)
                        .build());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return ConsoleLanguage.currentConsole();
        };
        env.registerService(access);
    }
}
