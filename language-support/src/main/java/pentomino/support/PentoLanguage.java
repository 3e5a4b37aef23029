package pentomino.support;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import java.util.Optional;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.VariablesScope;
import pentomino.support.nodes.DebuggerExpressionNode;
import pentomino.support.text.SourceEncoding;

/**
 * What the five languages do alike: evaluating a source gives a program object, which has run unless the source has the
 * MIME type {@code application/x-ID+module}.
 *
 * <p>Parsed code is shared between contexts, so it holds no state and no option values: those are in the {@link Machine}.
 */
public abstract class PentoLanguage extends TruffleLanguage<LanguageContext> {
    public static final String MODULE_SUFFIX = "+module";

    private static final int DEFAULT_LONGEST_SOURCE = 16 << 20;

    private final String id;
    private boolean singleContext = true;

    protected PentoLanguage(String id) {
        this.id = id;
    }

    /** Turns a source into nodes, or throws {@link ProgramError#syntax}. */
    protected abstract ProgramCode compile(Source source);

    /** The entered context's state; each language reads it through its own {@code ContextReference}. */
    protected abstract LanguageContext currentContext(@Nullable Node node);

    /** The state that is dumped for a program that failed to load. */
    protected Map<String, Object> stateBeforeLoad() {
        return Map.of();
    }

    /** Whether the language reads application arguments, which are the numbers after a file on the command line. */
    protected boolean takesArguments() {
        return false;
    }

    /** Whether its programs open a window without being asked to. */
    protected boolean isGraphical() {
        return true;
    }

    /** The most characters that a source may have. */
    protected int longestSource() {
        return DEFAULT_LONGEST_SOURCE;
    }

    /** The MIME type under which a language's source is loaded and not run. */
    public static String moduleType(String id) {
        return "application/x-" + id + MODULE_SUFFIX;
    }

    public final String id() {
        return id;
    }

    /** A new way for the nodes of one program to reach its machine. */
    public final <M extends Machine> MachineReference<M> newMachineReference(Class<M> type) {
        return new MachineReference<>(type, singleContext);
    }

    /** How the source's file was encoded, if it came through {@link ProgramFiles}. */
    public final Optional<SourceEncoding> encodingOf(Source source) {
        return SourceEncoding.named(source.getOptions(this).get(SourceEncoding.OPTION));
    }

    @Override
    protected final CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        if (isGraphical()) {
            currentContext(null).console().viewing().expectWindow();
        }
        ProgramCode code =
                currentContext(null).stage().loading(id, this::stateBeforeLoad, () -> compileWithinLimits(source));
        String mimeType = source.getMimeType();
        return new EvalRootNode(this, code, mimeType == null || !mimeType.endsWith(MODULE_SUFFIX)).getCallTarget();
    }

    @Override
    protected final ExecutableNode parse(InlineParsingRequest request) {
        return new DebuggerExpressionNode(this, request.getSource());
    }

    @Override
    protected final LanguageContext createContext(Env env) {
        return new LanguageContext(this, env);
    }

    @Override
    protected final void initializeContext(LanguageContext context) {
        context.initialize();
    }

    @Override
    protected final void initializeMultipleContexts() {
        singleContext = false;
    }

    @Override
    protected final boolean areOptionsCompatible(OptionValues first, OptionValues second) {
        return true;
    }

    @Override
    protected final OptionDescriptors getSourceOptionDescriptors() {
        return SourceEncoding.descriptorsFor(id);
    }

    @Override
    protected final Object getScope(LanguageContext context) {
        return new VariablesScope(getClass(), "global", context::latestVariables);
    }

    private ProgramCode compileWithinLimits(Source source) {
        if (source.getLength() > longestSource()) {
            throw ProgramError.syntax(
                    source.createSection(0, 0),
                    "the program is too long: the limit is " + (longestSource() >> 20) + " MiB");
        }
        try {
            return compile(source);
        } catch (OutOfMemoryError e) {
            throw ProgramError.syntax(source.createSection(0, 0), "out of memory: the program is too large to load");
        } catch (StackOverflowError e) {
            throw ProgramError.syntax(
                    source.createSection(0, 0), "the program is nested too deeply for the Java stack");
        }
    }
}
