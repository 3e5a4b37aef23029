package pentomino.support.stage;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Objects;

/** An internal language with no programs. It gives each context one {@link Stage}, and binds the {@code pento} object. */
@TruffleLanguage.Registration(
        id = ConsoleLanguage.ID,
        name = "Pentomino console",
        internal = true,
        interactive = false,
        services = Stage.class,
        contextPolicy = ContextPolicy.SHARED)
public final class ConsoleLanguage extends TruffleLanguage<ConsoleLanguage.State> {
    public static final String ID = "pento";

    private static final ContextReference<State> STATE = ContextReference.create(ConsoleLanguage.class);

    record State(Env env, Stage stage) {}

    public static Stage stageOf(Env env) {
        LanguageInfo console = Objects.requireNonNull(env.getInternalLanguages().get(ID));
        env.initializeLanguage(console);
        return env.lookup(console, Stage.class);
    }

    static Stage currentStage() {
        return STATE.get(null).stage();
    }

    @Override
    protected State createContext(Env env) {
        Stage stage = new Stage();
        env.registerService(stage);
        return new State(env, stage);
    }

    @Override
    protected void initializeContext(State state) {
        if (state.env().isPolyglotBindingsAccessAllowed()) {
            state.env().exportSymbol(ID, new PentoObject(state.env(), state.stage()));
        }
    }

    /** Parsing anything is how {@link StageInstrument} has this language initialised. */
    @Override
    protected CallTarget parse(ParsingRequest request) {
        return RootNode.createConstantNode(true).getCallTarget();
    }
}
