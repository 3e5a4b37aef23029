package pentomino.launcher.context;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import pentomino.support.check.Checker;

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
}
