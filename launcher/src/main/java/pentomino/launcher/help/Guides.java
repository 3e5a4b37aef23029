package pentomino.launcher.help;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;
import pentomino.support.guide.Guide;

/** The languages' guides. */
public final class Guides {
    private Guides() {}

    public static List<Guide> all() {
        return ServiceLoader.load(Guide.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Guide::language))
                .toList();
    }

    /** Those of the languages that have commands of their own. */
    public static List<Guide> withCommands() {
        return all().stream()
                .filter(guide -> !guide.commandsSummary().isEmpty())
                .toList();
    }

    public static Optional<Guide> find(String language) {
        return all().stream()
                .filter(guide -> guide.language().equalsIgnoreCase(language))
                .findFirst();
    }

    /** The guide of a language that the user named, which must be one of those that the command can use. */
    public static Guide choose(String command, String language, Predicate<Guide> usable) {
        return find(language).filter(usable).orElseThrow(() -> {
            List<String> known =
                    all().stream().filter(usable).map(Guide::language).toList();
            return new UsageError(command + " knows " + String.join(", ", known) + ", not " + language
                    + NearMiss.suggestion(language, known));
        });
    }
}
