package pentomino.tuga.parser;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.parser.Token.Kind;

/** All the words of the language: the signs of BASIC, and the commands and functions that are declared elsewhere. */
public final class Vocabulary {
    /** What a spelling stands for. */
    public record Meaning(Kind kind, String text) {}

    private static final String SUBSCRIPTS = "₁₂₃₄₅₆";

    private final Map<String, CommandWord> commands = new LinkedHashMap<>();
    private final Spellings<CommandWord> shorthands = new Spellings<>();
    private final Map<String, FunctionWord> functions = new LinkedHashMap<>();
    private final Map<String, Operator> operators = new HashMap<>();
    private final Spellings<Meaning> basic = new Spellings<>();

    public Vocabulary(List<CommandWord> commandWords, List<FunctionWord> functionWords) {
        for (CommandWord command : commandWords) {
            command.names().forEach(name -> commands.put(name, command));
            command.shorthands().forEach(shorthand -> shorthands.add(shorthand, command));
        }
        for (FunctionWord function : functionWords) {
            functions.put(function.name(), function);
            boolean postfix = function.fewestArguments() > 0 && !function.name().endsWith("(");
            spell(postfix ? Kind.POSTFIX : Kind.FUNCTION, function.spellings());
        }
        for (Operator operator : Operator.values()) {
            operators.put(operator.symbol(), operator);
            spell(Kind.SYMBOL, List.of(operator.symbol()));
        }
        spellAll(Kind.SYMBOL, "( ) { } , : Degree Radian →=-> ⁻=~=|-");
        spell(Kind.SYMBOL, List.of("≠", "!="));
        spell(Kind.SYMBOL, List.of("≤", "<="));
        spell(Kind.SYMBOL, List.of("≥", ">="));
        spellAll(Kind.CONSTANT, "Ans π=pi 𝑒=e=[e] 𝑖=i=[i]");
        spellAll(Kind.NUMBER, "ᴇ=|E 10=₁₀=small10");
        spellAll(Kind.LIST, "ʟ=|L=smallL=⌊=∟");
        spellVariables();
    }

    /** The command with this name, in any letter case. */
    public @Nullable CommandWord command(String name) {
        return commands.get(name.toUpperCase(Locale.ROOT));
    }

    public Set<String> commandNames() {
        return Collections.unmodifiableSet(commands.keySet());
    }

    public Set<String> functionNames() {
        return Collections.unmodifiableSet(functions.keySet());
    }

    public Spellings.@Nullable Match<CommandWord> shorthandAt(String text, int start, int end) {
        return shorthands.longestAt(text, start, end);
    }

    public Spellings.@Nullable Match<Meaning> basicAt(String text, int start, int end) {
        return basic.longestAt(text, start, end);
    }

    FunctionWord function(String name) {
        return Objects.requireNonNull(functions.get(name));
    }

    @Nullable
    Operator operator(Token token) {
        return token.kind() == Kind.SYMBOL ? operators.get(token.text()) : null;
    }

    private void spellVariables() {
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            spell(Kind.VARIABLE, List.of(String.valueOf(letter)));
        }
        spell(Kind.VARIABLE, List.of("θ", "theta"));
        for (int i = 0; i < SUBSCRIPTS.length(); i++) {
            spell(Kind.LIST, List.of("L" + SUBSCRIPTS.charAt(i), "L" + (i + 1)));
        }
        for (int digit = 0; digit <= 9; digit++) {
            spell(Kind.STRING_VARIABLE, List.of("Str" + digit));
        }
    }

    /** Takes words apart at spaces; a word's plain spellings follow it, each after {@code =}. */
    private void spellAll(Kind kind, String words) {
        for (String word : words.split(" ", -1)) {
            spell(kind, List.of(word.split("=", -1)));
        }
    }

    private void spell(Kind kind, List<String> spellings) {
        Meaning meaning = new Meaning(kind, spellings.getFirst());
        spellings.forEach(spelling -> basic.add(spelling, meaning));
    }
}
