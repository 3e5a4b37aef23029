package pentomino.launcher.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.UsageError;

/**
 * The words after one of the launcher's own commands, sorted out. Picocli could do this, but its class files are too old
 * for the AOT cache, and loading them would add a quarter to the time of a short run.
 */
public final class Invocation {
    private static final Pattern ENGINE_OPTION =
            Pattern.compile("--([a-z][a-z0-9-]*\\..+|cpusampler|cputracer|memtracer|heapmonitor|dap|inspect)");

    private final List<String> operands = new ArrayList<>();
    private final Map<Flag, List<String>> values = new EnumMap<>(Flag.class);
    private final Map<String, String> engineOptions = new LinkedHashMap<>();

    public Invocation(Command command, List<String> words) {
        Map<String, Flag> flags = new HashMap<>();
        command.flags().forEach(flag -> flags.put(flag.word(), flag));
        Iterator<String> rest = words.iterator();
        while (rest.hasNext()) {
            String word = rest.next();
            if (word.equals("--")) {
                rest.forEachRemaining(operands::add);
            } else if (word.length() < 2 || word.charAt(0) != '-' || Character.isDigit(word.charAt(1))) {
                operands.add(word);
            } else {
                addOption(command, flags, word, rest);
            }
        }
    }

    public List<String> operands() {
        return operands;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag);
    }

    /** The last value given. */
    public Optional<String> value(Flag flag) {
        return Optional.ofNullable(values.get(flag)).map(List::getLast);
    }

    public List<String> values(Flag flag) {
        return values.getOrDefault(flag, List.of());
    }

    /** The options that go to the engine; one with no value is {@code true}. */
    public Map<String, String> engineOptions() {
        return engineOptions;
    }

    private void addOption(Command command, Map<String, Flag> flags, String word, Iterator<String> rest) {
        int equals = word.indexOf('=');
        String name = equals < 0 ? word : word.substring(0, equals);
        Optional<String> attached = equals < 0 ? Optional.empty() : Optional.of(word.substring(equals + 1));
        command.refused().forEach((refused, reason) -> {
            if (refused.word().equals(name)) {
                throw new UsageError(reason);
            }
        });
        Flag flag = flags.get(name.equals("-o") ? Flag.OUTPUT.word() : name);
        if (flag != null) {
            values.computeIfAbsent(flag, unused -> new ArrayList<>())
                    .add(valueOf(flag, attached, rest, flags.keySet()));
        } else if (!flags.isEmpty() && ENGINE_OPTION.matcher(name).matches()) {
            engineOptions.put(name.substring(2), attached.orElse("true"));
        } else {
            throw new UsageError("unknown option " + name + NearMiss.suggestion(name, flags.keySet())
                    + "\nnote: see `pento " + command.name() + " --help`");
        }
    }

    private static String valueOf(Flag flag, Optional<String> attached, Iterator<String> rest, Set<String> flagWords) {
        if (!flag.takesValue()) {
            if (attached.isPresent()) {
                throw new UsageError(flag.word() + " takes no value");
            }
            return "";
        }
        String value = attached.orElseGet(() -> rest.hasNext() ? rest.next() : "");
        if (value.isEmpty() || flagWords.contains(value)) {
            throw new UsageError(flag.word() + " needs a value: " + flag.word() + " " + flag.valueLabel());
        }
        return value;
    }
}
