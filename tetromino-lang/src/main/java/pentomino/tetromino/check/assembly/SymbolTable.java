package pentomino.tetromino.check.assembly;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tetromino.check.assembly.Assembly.Symbol;
import pentomino.tetromino.parser.assembly.AssemblyLexer;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Literal;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Name;

/** The labels and constants. A word hides a byte of the same name; otherwise the last definition holds everywhere. */
final class SymbolTable {
    private final Map<String, Symbol> symbols = new LinkedHashMap<>();
    /** Constants whose definitions have a fault, which their uses should not repeat. */
    private final Set<String> faulty = new HashSet<>();

    private final Problems problems;

    SymbolTable(Problems problems) {
        this.problems = problems;
    }

    Map<String, Symbol> all() {
        return Collections.unmodifiableMap(symbols);
    }

    void defineLabel(Name name, int address) {
        Symbol earlier = symbols.get(name.key());
        if (earlier != null && earlier.width() == 2) {
            problems.error(Problem.at(name.at(), "duplicate label: " + name.text() + " is already defined"));
            return;
        }
        if (AssemblyLexer.kindOf(name.text()) == AssemblyLexer.Kind.NUMBER) {
            problems.warning(Problem.at(
                    name.at(), "as an operand, " + name.text() + " is a hexadecimal number and not this label"));
        }
        define(new Symbol(name, address, 2, true));
    }

    void defineConstant(Name name, @Nullable Literal value) {
        if (value == null) {
            faulty.add(name.key());
        } else {
            define(new Symbol(name, value.value(), value.width(), false));
        }
    }

    /** Reports a name that is not defined. */
    @Nullable
    Symbol resolve(Name name) {
        Symbol symbol = symbols.get(name.key());
        if (symbol == null && !faulty.contains(name.key())) {
            problems.error(undefined(name));
        }
        return symbol;
    }

    private void define(Symbol symbol) {
        Name name = symbol.name();
        Symbol earlier = symbols.get(name.key());
        boolean holds = earlier == null || earlier.width() <= symbol.width();
        if (holds) {
            symbols.put(name.key(), symbol);
        }
        if (earlier != null && (earlier.value() != symbol.value() || earlier.width() != symbol.width())) {
            problems.warning(Problem.at(
                    name.at(),
                    name.text() + " is already defined, and "
                            + (holds ? "this value replaces the other everywhere" : "that word hides this byte")));
        }
    }

    private Problem undefined(Name name) {
        Problem problem = Problem.at(name.at(), "undefined constant or label: " + name.key());
        if (AssemblyLexer.kindOf("0" + name.text()) == AssemblyLexer.Kind.NUMBER) {
            return problem.note("a number is exactly two or four hexadecimal digits")
                    .fix("0" + name.key());
        }
        return problems.wantsSuggestions()
                ? problem.suggesting(
                        name.text(),
                        symbols.values().stream()
                                .map(symbol -> symbol.name().text())
                                .toList())
                : problem;
    }
}
