package pentomino.ptml.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.support.check.Sections;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.Problem;

/** Finds the names that no key has: those given to IF.KEY, and those compared with what INKEY stored. */
final class KeyCheck {
    private static final Set<String> COMPARISONS = Set.of("IF.EQ", "IF.NEQ", "IF.GOTO", "IF.CALL");
    private static final Map<String, String> OTHER_NAMES = Map.ofEntries(
            Map.entry("ESCAPE", "ESC"),
            Map.entry("RETURN", "ENTER"),
            Map.entry("BACKSPACE", "BS"),
            Map.entry("DELETE", "DEL"),
            Map.entry("INSERT", "INS"),
            Map.entry("SPACEBAR", "SPACE"),
            Map.entry("CONTROL", "CTRL"),
            Map.entry("CAPSLOCK", "CAPS"),
            Map.entry("PAGEUP", "PGUP"),
            Map.entry("PAGEDOWN", "PGDN"));

    private final Set<String> keyNames;
    private final Definitions definitions;
    private final Map<String, Boolean> holdsKeyName = new HashMap<>();

    KeyCheck(Set<String> keyNames, Definitions definitions) {
        this.keyNames = keyNames;
        this.definitions = definitions;
    }

    Optional<Problem> problemOf(Operand operand) {
        if (operand.parameter().equals("key")) {
            return switch (operand.argument()) {
                case Argument.Text(String name)
                when !keyNames.contains(Bytes.upper(name)) ->
                    Optional.of(unknown(operand, name, "so it is never held"));
                case Argument.Letter(char letter) ->
                    Optional.of(unknown(operand, String.valueOf(letter), "but a code"));
                case Argument.Numeral(int code)
                when code < 0 || code > 9 ->
                    Optional.of(operand.problem("IF.KEY takes a key's name, not its code")
                            .note(list()));
                default -> Optional.empty();
            };
        }
        if (COMPARISONS.contains(operand.command())
                && operand.index() < 2
                && operand.argument() instanceof Argument.Text(String name)
                && operand.line().arguments().get(1 - operand.index()) instanceof Argument.Name(String variable)
                && !keyNames.contains(name)
                && !name.matches("NONE|[0-9]+")
                && holdsKeyName.computeIfAbsent(variable, this::isSetOnlyByInkey)) {
            return Optional.of(
                    name.isEmpty()
                            ? operand.problem("INKEY never gives an empty string")
                                    .help("with no key it gives \"NONE\"")
                                    .fix("\"NONE\"")
                            : unknown(operand, name, "so INKEY never gives it"));
        }
        return Optional.empty();
    }

    private boolean isSetOnlyByInkey(String variable) {
        List<Operand> setters = definitions.settersOf(variable);
        return !setters.isEmpty()
                && setters.stream().allMatch(setter -> setter.command().equals("INKEY"));
    }

    private Problem unknown(Operand operand, String bytes, String result) {
        Problem problem = operand.problem(Sections.textOf(operand.section()) + " is no key's name, " + result);
        return meant(bytes)
                .map(name -> problem.help("write \"" + name + '"').fix('"' + name + '"'))
                .orElseGet(() -> problem.note(list()));
    }

    private Optional<String> meant(String written) {
        String plain = written.equals(" ")
                ? "SPACE"
                : Bytes.upper(written).replaceAll("^K_|^VK_|KEY|ARROW|^[LR](?=SHIFT|CTRL|ALT)|[ _-]", "");
        String name = OTHER_NAMES.getOrDefault(plain, plain);
        return keyNames.contains(name) ? Optional.of(name) : NearMiss.closest(name, keyNames);
    }

    private String list() {
        return "the keys are A to Z, 0 to 9, F1 to F12, "
                + keyNames.stream()
                        .filter(name -> !name.matches(".|F[0-9]+"))
                        .sorted()
                        .collect(Collectors.joining(", "));
    }
}
