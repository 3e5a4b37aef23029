package pentomino.web.truffle;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import org.jspecify.annotations.Nullable;
import pentomino.web.context.ContextSettings;
import pentomino.web.truffle.nodes.LanguageInfo;
import pentomino.web.truffle.nodes.Node;
import pentomino.web.truffle.source.Source;

public abstract class TruffleLanguage<C> {
    private @Nullable C context;

    protected abstract C createContext(Env env);

    protected void initializeContext(C created) {}

    protected abstract CallTarget parse(ParsingRequest request);

    protected OptionDescriptors getOptionDescriptors() {
        return OptionDescriptors.EMPTY;
    }

    protected OptionDescriptors getSourceOptionDescriptors() {
        return OptionDescriptors.EMPTY;
    }

    public final OptionValues sourceOptions(Map<String, String> texts) {
        return new ParsedOptions(getSourceOptionDescriptors(), texts);
    }

    /** Makes the language's context, unless it has one. */
    final void start(Env env) {
        if (context == null) {
            C created = createContext(env);
            context = created;
            initializeContext(created);
        }
    }

    public static final class ParsingRequest {
        private final Source source;

        ParsingRequest(Source source) {
            this.source = source;
        }

        public Source getSource() {
            return source;
        }
    }

    public static final class ContextReference<C> {
        private final Class<? extends TruffleLanguage<C>> language;

        private ContextReference(Class<? extends TruffleLanguage<C>> language) {
            this.language = language;
        }

        public static <T extends TruffleLanguage<C>, C> ContextReference<C> create(Class<T> language) {
            return new ContextReference<>(language);
        }

        public C get(@Nullable Node node) {
            TruffleLanguage<C> instance = PolyglotContext.current().instanceOf(language);
            return Objects.requireNonNull(instance.context);
        }
    }

    /** All languages share one, since their options have different keys and only one of them runs. */
    public static final class Env {
        private final PolyglotContext context;
        private final ContextSettings settings;
        private final OptionValues options;
        private final List<Object> services = new ArrayList<>();

        Env(PolyglotContext context, ContextSettings settings, OptionValues options) {
            this.context = context;
            this.settings = settings;
            this.options = options;
        }

        public InputStream in() {
            return settings.in();
        }

        public OutputStream out() {
            return settings.out();
        }

        public OutputStream err() {
            return settings.err();
        }

        public OptionValues getOptions() {
            return options;
        }

        public String[] getApplicationArguments() {
            return settings.arguments().toArray(new String[0]);
        }

        public TruffleFile getPublicTruffleFile(String path) {
            return new TruffleFile(settings.files(), path);
        }

        public Map<String, LanguageInfo> getInternalLanguages() {
            return context.languages(true);
        }

        public Map<String, LanguageInfo> getPublicLanguages() {
            return context.languages(false);
        }

        public boolean initializeLanguage(LanguageInfo language) {
            language.instance().start(this);
            return true;
        }

        public void registerService(Object service) {
            services.add(service);
        }

        public <S> S lookup(LanguageInfo language, Class<S> type) {
            return type.cast(
                    services.stream().filter(type::isInstance).findFirst().orElseThrow());
        }

        public CallTarget parsePublic(Source source, String... argumentNames) {
            LanguageInfo language = Objects.requireNonNull(getPublicLanguages().get(source.getLanguage()));
            initializeLanguage(language);
            return language.instance().parse(new ParsingRequest(source));
        }

        public boolean isPolyglotBindingsAccessAllowed() {
            return true;
        }

        /** Nothing is ever bound, so a call by name fails as it does on the desktop without {@code --with}. */
        public @Nullable Object importSymbol(String name) {
            return null;
        }

        public void exportSymbol(String name, Object value) {}

        public Object getPolyglotBindings() {
            return Map.of();
        }
    }
}
