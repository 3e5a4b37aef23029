package pentomino.support.console;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.ContextPolicy;
import com.oracle.truffle.api.TruffleLanguage.ContextReference;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.LanguageInfo;
import com.oracle.truffle.api.nodes.RootNode;
import java.util.Objects;
import pentomino.support.runtime.SharedConsole;

/** An internal language with no programs. It gives each context one {@link SharedConsole}, and binds the {@code pento} object. */
@TruffleLanguage.Registration(
        id = ConsoleLanguage.ID,
        name = "Pentomino console",
        internal = true,
        interactive = false,
        services = SharedConsole.class,
        contextPolicy = ContextPolicy.SHARED)
public final class ConsoleLanguage extends TruffleLanguage<ConsoleLanguage.State> {
    public static final String ID = "pento";

    private static final ContextReference<State> STATE = ContextReference.create(ConsoleLanguage.class);

    record State(Env env, SharedConsole sharedConsole) {}

    public static SharedConsole consoleOf(Env env) {
        LanguageInfo console = Objects.requireNonNull(env.getInternalLanguages().get(ID));
        env.initializeLanguage(console);
        return env.lookup(console, SharedConsole.class);
    }

    static SharedConsole currentConsole() {
        return STATE.get(null).sharedConsole();
    }

    @Override
    protected State createContext(Env env) {
        SharedConsole sharedConsole = new SharedConsole();
        env.registerService(sharedConsole);
        return new State(env, sharedConsole);
    }

    @Override
    protected void initializeContext(State state) {
        if (state.env().isPolyglotBindingsAccessAllowed()) {
            state.env().exportSymbol(ID, new PentoObject(state.env(), state.sharedConsole()));
        }
    }

    /** Parsing anything is how {@link ConsoleInstrument} has this language initialised. */
    @Override
    protected CallTarget parse(ParsingRequest request) {
        return RootNode.createConstantNode(true).getCallTarget();
    }
}
