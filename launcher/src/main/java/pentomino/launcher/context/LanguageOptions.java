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
public final class LanguageOptions {
    private LanguageOptions() {}

    /** Only an engine knows the options' names, so one is made if any is given. */
    public static ProgramSource.OptionLookup of(Invocation invocation) {
        Map<OptionKey<?>, String> values = new HashMap<>();
        Map<String, String> given = SearchPaths.withFolders(invocation.engineOptions(), invocation.value(Flag.PATH));
        if (!given.isEmpty()) {
            try (Engine engine = Engine.create()) {
                List<OptionDescriptor> known = EngineOptions.ofOurLanguages(engine);
                given.forEach((name, value) -> values.put(checkedKey(known, name, value), value));
            }
        }
        return ProgramSource.OptionLookup.of(values);
    }

    private static OptionKey<?> checkedKey(List<OptionDescriptor> known, String name, String value) {
        OptionKey<?> key = known.stream()
                .filter(option -> option.getName().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageError("unknown option --" + name + "\nnote: see `pento options`"))
                .getKey();
        try {
            key.getType().convert(value);
        } catch (IllegalArgumentException e) {
            throw EngineOptions.refusal(e);
        }
        return key;
    }
}
