package pentomino.support.stage;

import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The way from a host to a context's {@link Stage}: hosts cannot reach an internal language, but instruments can. */
@TruffleInstrument.Registration(
        id = StageInstrument.ID,
        name = "Pentomino console access",
        services = StageInstrument.Access.class)
public final class StageInstrument extends TruffleInstrument {
    public static final String ID = "pento-console";

    @FunctionalInterface
    public interface Access {
        /** The stage of the context that this thread has entered. */
        Stage currentStage();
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
            return ConsoleLanguage.currentStage();
        };
        env.registerService(access);
    }
}
