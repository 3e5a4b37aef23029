package pentomino.support;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionType;
import pentomino.support.errors.UsageError;

/** Option keys whose errors name the option and say what it takes. */
public final class Options {
    private Options() {}

    public static OptionKey<Integer> integer(String name, int initial, int lowest, int highest) {
        String range = highest == Integer.MAX_VALUE ? "of at least " + lowest : "from " + lowest + " to " + highest;
        return new OptionKey<>(initial, new OptionType<>("Integer", text -> {
            if (!text.matches("[-+]?[0-9]{1,18}") || Long.parseLong(text) < lowest || Long.parseLong(text) > highest) {
                throw new IllegalArgumentException(name + " must be a whole number " + range + ", not '" + text + "'");
            }
            return Integer.parseInt(text);
        }));
    }

    /** An option whose values are an enum's constants in lower case. */
    public static <E extends Enum<E>> OptionKey<E> choice(String name, E initial) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E choice : initial.getDeclaringClass().getEnumConstants()) {
            choices.put(choice.name().toLowerCase(Locale.ROOT), choice);
        }
        return new OptionKey<>(initial, new OptionType<>("Choice", text -> {
            E choice = choices.get(text);
            if (choice == null) {
                throw new IllegalArgumentException(
                        name + " must be one of " + String.join(", ", choices.keySet()) + ", not '" + text + "'");
            }
            return choice;
        }));
    }

    /** The value of a text that the engine has not seen. A bad one is a wrong call. */
    public static <T> T convert(OptionKey<T> key, String text) {
        try {
            return key.getType().convert(text);
        } catch (IllegalArgumentException e) {
            throw new UsageError(Objects.requireNonNull(e.getMessage()));
        }
    }
}
