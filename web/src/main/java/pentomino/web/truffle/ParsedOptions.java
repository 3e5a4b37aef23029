package pentomino.web.truffle;

import java.util.HashMap;
import java.util.Map;
import org.graalvm.options.OptionDescriptor;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionValues;

/** Options as the command line wrote them, converted by their keys. */
final class ParsedOptions implements OptionValues {
    private final OptionDescriptors known;
    private final Map<OptionKey<?>, Object> values = new HashMap<>();

    ParsedOptions(OptionDescriptors known, Map<String, String> texts) {
        this.known = known;
        texts.forEach((name, text) -> {
            OptionDescriptor option = known.get(name);
            if (option == null) {
                throw new IllegalArgumentException("unknown option --" + name);
            }
            values.put(option.getKey(), option.getKey().getType().convert(text));
        });
    }

    @Override
    public OptionDescriptors getDescriptors() {
        return known;
    }

    @Override
    @SuppressWarnings("unchecked") // the key made the value
    public <T> T get(OptionKey<T> key) {
        return (T) values.getOrDefault(key, key.getDefaultValue());
    }

    @Override
    @SuppressWarnings("deprecation") // but not optional
    public <T> void set(OptionKey<T> key, T value) {
        values.put(key, value);
    }

    @Override
    public boolean hasBeenSet(OptionKey<?> key) {
        return values.containsKey(key);
    }
}
