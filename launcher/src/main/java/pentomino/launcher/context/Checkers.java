package pentomino.launcher.context;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionKey;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;

/** The languages' checkers. They are loaded only when asked for, which an ordinary run never does. */
public final class Checkers {
    private static final List<Checker> ALL = ServiceLoader.load(Checker.class).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Checker::language))
            .toList();

    private Checkers() {}

    /** The ids of our languages, in alphabetical order. */
    static List<String> languages() {
        return ALL.stream().map(Checker::language).toList();
    }

    public static Optional<Checker> find(String language) {
        return ALL.stream()
                .filter(checker -> checker.language().equals(language))
                .findFirst();
    }

    /** The options of all our languages. */
    public static List<OptionDescriptor> options() {
        List<OptionDescriptor> options = new ArrayList<>();
        ALL.forEach(checker -> checker.options().forEach(options::add));
        return options;
    }

    /** The values of those options, from what was typed for each name. Other names are passed over. */
    public static ProgramSource.OptionLookup optionsIn(Map<String, String> typed) {
        Map<OptionKey<?>, String> given = new HashMap<>();
        for (OptionDescriptor option : options()) {
            String text = typed.get(option.getName());
            if (text != null) {
                given.put(option.getKey(), text);
            }
        }
        return ProgramSource.OptionLookup.of(given);
    }
}
