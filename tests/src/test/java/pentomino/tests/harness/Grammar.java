package pentomino.tests.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes random text from rules, in which {@code <name>} stands for one of the alternatives of the rule of that name. */
public final class Grammar {
    private static final Pattern REFERENCE = Pattern.compile("<([a-z]+)>");
    private static final int DEEPEST = 6;

    private final Map<String, List<String>> rules = new HashMap<>();

    /**
     * Each line is {@code name ::= first ¦ second}, and further lines of one name add to it. {@code ⏎} ends a line of
     * the text. Deep down the first alternative is taken, so that one must come to an end.
     */
    public Grammar(String text) {
        text.lines().filter(line -> line.contains(" ::= ")).forEach(line -> {
            String[] sides = line.split(" ::= ", 2);
            rules.computeIfAbsent(sides[0], _ -> new ArrayList<>())
                    .addAll(List.of(sides[1].replace('⏎', '\n').split(" ¦ ", -1)));
        });
    }

    public String program(Random random) {
        return expand("program", random, 0);
    }

    private String expand(String name, Random random, int depth) {
        return switch (name) {
            case "digit" -> Integer.toString(random.nextInt(10));
            case "small" -> Integer.toString(random.nextInt(40));
            case "natural" -> Integer.toString(random.nextInt(Integer.MAX_VALUE) >> random.nextInt(31));
            default -> {
                List<String> choices = Objects.requireNonNull(rules.get(name), name);
                yield REFERENCE
                        .matcher(choices.get(depth > DEEPEST ? 0 : random.nextInt(choices.size())))
                        .replaceAll(found -> Matcher.quoteReplacement(expand(found.group(1), random, depth + 1)));
            }
        };
    }
}
