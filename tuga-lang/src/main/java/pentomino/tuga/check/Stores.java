package pentomino.tuga.check;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.support.check.OutsideNames;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Lexer;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.SyntaxFault;
import pentomino.tuga.parser.Vocabulary;

/** The variables that some files store into, by their calculator spellings. */
public final class Stores {
    static final String COMMENT = "\"";

    /** What a faulty line was probably meant to set: a letter after an arrow or a storing word, or before an equals sign. */
    private static final Pattern MEANT = Pattern.compile(
            "(?:->|→|^(?i:sto|make|for|inc|dec|zero|pop|getkey)[\\s({\"]+(?:[\\d.]+,)?)\\s*([A-Za-zθ])|\\b([A-Za-z])\\s*[-+*/:]?=");

    private final Vocabulary vocabulary;
    private final Set<String> names = new HashSet<>();

    public Stores(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    public void addScript(Syntax.Script script) {
        for (String name : OutsideNames.in(script.source(), COMMENT)) {
            try {
                Lexer.tokens(vocabulary, name, 0, name.length()).forEach(token -> names.add(token.text()));
            } catch (SyntaxFault noVariable) {
                names.add(name);
            }
        }
        for (Syntax.Line line : script.lines()) {
            if (line.content() instanceof Syntax.Instruction instruction) {
                addStatements(instruction.statements());
                addTargets(line, instruction);
            } else if (line.content() instanceof Syntax.Fault) {
                addMeant(line);
            }
        }
    }

    public void addStatements(List<Expression> statements) {
        statements.stream().flatMap(Expression::withAllParts).forEach(part -> {
            if (part instanceof Expression.Store store) {
                add(store.target());
            } else if (part instanceof Expression.Call call && call.function().equals("seq(")) {
                add(call.arguments().get(1));
            }
        });
    }

    boolean has(String name) {
        return names.contains(name);
    }

    Set<String> names() {
        return names;
    }

    void addMeant(Syntax.Line faulty) {
        for (Matcher meant = MEANT.matcher(faulty.section().getCharacters()); meant.find(); ) {
            String letter = meant.group(meant.group(1) == null ? 2 : 1);
            names.add(letter.equals("θ") ? letter : letter.toUpperCase(Locale.ROOT));
        }
    }

    /** DJNZ is not among these: a counter that starts at 0 never gets back there. */
    private void addTargets(Syntax.Line line, Syntax.Instruction instruction) {
        Expression sole = instruction.soleStatement();
        if (line.isCommand("POP", "PEEK") && !instruction.elements().isEmpty()) {
            instruction.elements().stream()
                    .filter(Expression.Variable.class::isInstance)
                    .forEach(this::add);
        } else if (sole != null && line.isCommand("STO", "ZERO", "INC", "DEC", "GETKEY", "ANSLIST", "POP", "PEEK")) {
            add(instruction.elements().isEmpty() ? sole : instruction.elements().getFirst());
        }
    }

    private void add(Expression target) {
        switch (target) {
            case Expression.Variable(int index) -> names.add(Expression.VARIABLE_NAMES.substring(index, index + 1));
            case Expression.ListName(String name) -> names.add(name);
            case Expression.StringName(int index) -> names.add("Str" + index);
            case Expression.Element element -> add(element.list());
            case Expression.Call call -> call.arguments().forEach(this::add);
            default -> {}
        }
    }
}
