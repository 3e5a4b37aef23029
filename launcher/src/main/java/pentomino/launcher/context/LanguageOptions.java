package pentomino.launcher.context;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionKey;
import org.graalvm.polyglot.Engine;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.UsageError;

/** The languages' options of a command that makes no context. */
public final class LanguageOptions implements ProgramSource.OptionLookup {
    private final Map<OptionKey<?>, String> values = new HashMap<>();

    private LanguageOptions() {}

    /** Only an engine knows the options' names, so one is made if any is given. */
    public static LanguageOptions of(Invocation invocation) {
        LanguageOptions options = new LanguageOptions();
        Map<String, String> given = SearchPaths.withFolders(invocation.engineOptions(), invocation.value(Flag.PATH));
        if (!given.isEmpty()) {
            try (Engine engine = Engine.create()) {
                List<OptionDescriptor> known = EngineOptions.ofOurLanguages(engine);
                given.forEach((name, value) -> options.set(known, name, value));
            }
        }
        return options;
    }

    @Override
    public <T> T get(OptionKey<T> key) {
        String value = values.get(key);
        return value == null ? key.getDefaultValue() : key.getType().convert(value);
    }

    private void set(List<OptionDescriptor> known, String name, String value) {
        OptionKey<?> key = known.stream()
                .filter(option -> option.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageError("unknown option --" + name + "\nnote: see `pento options`"))
                .getKey();
        values.put(key, value);
        try {
            get(key);
        } catch (IllegalArgumentException e) {
            throw EngineOptions.refusal(e);
        }
    }
}
