package pentomino.support;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.nodes.ExecutableNode;
import com.oracle.truffle.api.source.Source;
import java.util.Map;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import pentomino.support.check.Advice;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.debugger.DebuggerExpressionNode;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileTypes;
import pentomino.support.files.ProgramFiles;
import pentomino.support.interop.VariablesScope;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;

/**
 * What the five languages do alike: evaluating a source gives a program object, which has run unless the source has the
 * MIME type {@code application/x-ID+module}.
 *
 * <p>Parsed code is shared between contexts, so it holds no state and no option values: those are in the {@link Machine}.
 */
public abstract class PentoLanguage extends TruffleLanguage<LanguageContext> {

    private final Checker checker;
    private final ContextReference<LanguageContext> contexts = ContextReference.create(getClass());
    private boolean singleContext = true;

    protected PentoLanguage(Checker checker) {
        this.checker = checker;
    }

    /** Turns a program into nodes, or throws {@link ProgramError#syntax}. */
    protected abstract ProgramCode compile(ProgramSource program);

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

    public final String id() {
        return checker.language();
    }

    /** A new way for the nodes of one program to reach its machine. */
    public final <M extends Machine> MachineReference<M> newMachineReference(Class<M> type) {
        return new MachineReference<>(type, singleContext);
    }

    /** A source with its surroundings in the entered context. */
    public final ProgramSource programOf(Source source) {
        Env env = currentContext().env();
        return new ProgramSource(
                fileOf(source),
                ProgramFiles.folderOf(env, source),
                ProgramFiles.workingFolder(env),
                env.getOptions()::get);
    }

    /** The source with the encoding that its file had, if that is known. */
    private SourceFile fileOf(Source source) {
        String encoding = source.getOptions(this).get(SourceEncoding.OPTION);
        return new SourceFile(source, encoding.isEmpty() ? SourceEncoding.UNKNOWN : SourceEncoding.valueOf(encoding));
    }

    final Checker checker() {
        return checker;
    }

    public final LanguageContext currentContext() {
        return contexts.get(null);
    }

    @Override
    protected final CallTarget parse(ParsingRequest request) {
        Source source = request.getSource();
        if (isGraphical()) {
            currentContext().console().displayConnection().expectWindow();
        }
        ProgramCode code = currentContext()
                .sharedConsole()
                .loading(id(), this::stateBeforeLoad, () -> compileWithinLimits(source));
        String mimeType = source.getMimeType();
        return new EvalRootNode(this, source, code, mimeType == null || !mimeType.endsWith(FileTypes.MODULE_SUFFIX))
                .getCallTarget();
    }

    @Override
    protected final ExecutableNode parse(InlineParsingRequest request) {
        return new DebuggerExpressionNode(this, request.getSource());
    }

    @Override
    protected final LanguageContext createContext(Env env) {
        return new LanguageContext(env);
    }

    @Override
    protected final void initializeContext(LanguageContext context) {
        context.initialize(ConsoleLanguage.consoleOf(context.env()));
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
    protected final OptionDescriptors getOptionDescriptors() {
        return checker.options();
    }

    @Override
    protected final OptionDescriptors getSourceOptionDescriptors() {
        return SourceEncoding.descriptorsFor(id());
    }

    @Override
    protected final Object getScope(LanguageContext context) {
        return new VariablesScope(getClass(), "global", context::latestVariables);
    }

    private ProgramCode compileWithinLimits(Source source) {
        try {
            return checker.withinLimits(source, () -> compile(programOf(source)));
        } catch (ProgramError e) {
            throw advised(e, source);
        }
    }

    /** The error of a program, with what the check says of its line. */
    final ProgramError advised(ProgramError error, Source source) {
        Advice.addTo(error, checker, programOf(source));
        return error;
    }
}
