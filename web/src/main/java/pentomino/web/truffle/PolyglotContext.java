package pentomino.web.truffle;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionValues;
import pentomino.web.context.ContextSettings;
import pentomino.web.truffle.nodes.LanguageInfo;
import pentomino.web.truffle.provider.TruffleLanguageProvider;

/** The one context of a worker, and the languages that the class path had when the engine was built. */
public final class PolyglotContext {
    private static final PolyglotContext CURRENT = new PolyglotContext();

    private final List<LanguageInfo> languages = new ArrayList<>();

    private PolyglotContext() {}

    public static PolyglotContext current() {
        return CURRENT;
    }

    /** The two types of environment are one once TeaVM has made the substitution. */
    static com.oracle.truffle.api.TruffleLanguage.Env open(ContextSettings settings) {
        CURRENT.languages.clear();
        ServiceLoader.load(TruffleLanguageProvider.class)
                .forEach(provider -> CURRENT.languages.add(provider.register()));
        Object env = new TruffleLanguage.Env(CURRENT, settings, CURRENT.optionsOf(settings.options()));
        return (com.oracle.truffle.api.TruffleLanguage.Env) env;
    }

    public Map<String, LanguageInfo> languages(boolean withInternal) {
        Map<String, LanguageInfo> byId = new TreeMap<>();
        for (LanguageInfo language : languages) {
            if (withInternal || !language.isInternal()) {
                byId.put(language.getId(), language);
            }
        }
        return byId;
    }

    <T> T instanceOf(Class<T> type) {
        return type.cast(languages.stream()
                .map(LanguageInfo::instance)
                .filter(type::isInstance)
                .findFirst()
                .orElseThrow());
    }

    private OptionValues optionsOf(Map<String, String> texts) {
        List<OptionDescriptor> known = new ArrayList<>();
        languages.forEach(language -> language.instance().getOptionDescriptors().forEach(known::add));
        return new ParsedOptions(OptionDescriptors.create(known), texts);
    }
}
