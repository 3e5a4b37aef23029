package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;

/** Finds what the parser takes as part of a name, or drops after a number: arithmetic, a comment, a second value. */
final class ArgumentCheck {
    private static final int LONGEST_EXPLAINED = 200;
    private static final Pattern NUMBER = Pattern.compile("[-+]?[0-9]+|&[hH][0-9a-fA-F]+|&[bB][01]+");
    private static final Pattern COMMENT = Pattern.compile("\\s(?:#|//|/\\*|;|'|--\\s|[rR][eE][mM]\\s)|//");
    private static final Pattern SIGN = Pattern.compile("[-+*/%^]");
    private static final Pattern COMPARISON = Pattern.compile("[=<>]|&&|\\|\\||(?i:\\s(?:and|or|then)\\b)");
    private static final Pattern SUM = Pattern.compile("(-?[\\w.$]+)\\s*([-+*/%^])\\s*([\\w.$]+)");
    private static final Pattern AFTER_STRING = Pattern.compile("\"\\s*(?:(#|//)|[+&;][^\"]*$)");
    private static final Map<String, String> COMMANDS =
            Map.of("+", "ADD", "-", "SUB", "*", "MUL", "/", "DIV", "%", "DIVR", "^", "POW");
    private static final Set<String> TEXTS = Set.of("text", "key", "path", "mml", "words", "property", "function");

    private ArgumentCheck() {}

    /** Where a comment starts in an argument, or -1. */
    static int commentStart(String written) {
        Matcher comment = COMMENT.matcher(written);
        return comment.find() ? comment.start() : -1;
    }

    static Optional<Problem> problemOf(Operand operand, Definitions definitions) {
        return switch (operand.argument()) {
            case Argument.Numeral(int value) -> ofNumeral(operand.section(), value, operand.line());
            case Argument.Name(String name) -> ofName(operand, name, definitions);
            case Argument.Text(String text) -> ofText(operand, text);
            case Argument.Element element -> ofIndex(operand, element.index(), definitions);
            case Argument.Letter _ -> Optional.empty();
        };
    }

    /** The first faulty item. */
    static Optional<Problem> problemOfData(Line.Statement data) {
        List<SourceSection> places = data.argumentSections();
        Optional<Problem> found = Optional.empty();
        for (int i = 0; i < data.arguments().size() && found.isEmpty(); i++) {
            String written = Sections.textOf(places.get(i));
            found = switch (data.arguments().get(i)) {
                case Argument.Numeral(int value) -> ofNumeral(places.get(i), value, data);
                case Argument.Name _, Argument.Element _ ->
                    Optional.of(Problem.at(
                                    places.get(i), "DATA takes only literals, so " + written + " gives an empty string")
                            .help("a text needs double quotes")
                            .fix('"' + written + '"'));
                case Argument.Text _, Argument.Letter _ -> Optional.empty();
            };
        }
        return found;
    }

    /** Why a name that nothing sets was written, if it looks like something else. */
    static Optional<Problem> explainUnset(Problem problem, Operand operand, String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.equals("true") || lower.equals("false")) {
            return Optional.of(problem.help("write 1 for true and 0 for false").fix(lower.equals("true") ? "1" : "0"));
        } else if (name.contains("\"")) {
            return Optional.of(
                    problem.help("a variable goes inside the text, as in \"score {%score}\"; STR.CAT joins two texts"));
        } else if (name.contains("(")) {
            return Optional.of(
                    problem.help(
                            "there are no functions: a command such as RND, SQRT or STR.LEN stores its result; an element is array[index]"));
        } else if (operand.printed() == null && TEXTS.contains(operand.parameter())) {
            return Optional.of(
                    problem.help("a text needs double quotes: \"" + name + '"').fix('"' + name + '"'));
        } else if (RangeCheck.isColour(operand)) {
            return Optional.of(problem.help("colours are numbers that PAL defines: PAL 2,&hFF0000 makes colour 2 red"));
        }
        return Optional.empty();
    }

    private static Optional<Problem> ofNumeral(SourceSection place, int value, Line.Statement line) {
        String written = Sections.textOf(place);
        if (NUMBER.matcher(written).matches()) {
            boolean isCut = (value == Integer.MAX_VALUE || value == Integer.MIN_VALUE)
                    && !written.startsWith("&")
                    && !written.endsWith(Integer.toString(value).replace("-", ""));
            return isCut
                    ? Optional.of(Problem.at(place, written + " does not fit 32 bits, and is read as " + value))
                    : Optional.empty();
        }
        if (commentStart(written) >= 0) {
            return Optional.of(comment(place, "this comment is inside an argument"));
        }
        Problem problem = Problem.at(place, written + " is read as just " + value);
        if (COMPARISON.matcher(written).find()) {
            return Optional.of(comparison(problem));
        } else if (written.startsWith("-&")) {
            return Optional.of(problem.help("write a negative number in decimal"));
        } else if (written.matches("-\\s*[A-Za-z$][\\w.]*")) {
            return Optional.of(
                    problem.help("SUB result,0," + written.substring(1).strip() + " negates a variable"));
        } else if (SIGN.matcher(written.substring(1)).find()) {
            return Optional.of(arithmetic(problem, written, line));
        } else if (written.matches("[-+]?[0-9]*\\.[0-9]+")) {
            return Optional.of(problem.help("numbers are whole; count in tenths or hundredths"));
        }
        return Optional.of(problem.help(
                written.contains(" ")
                        ? "commas separate arguments, and each command needs a line of its own"
                        : "a number is written 255, &hFF or &b1010, and a name starts with a letter"));
    }

    private static Optional<Problem> ofName(Operand operand, String bytes, Definitions definitions) {
        String name = Bytes.decode(bytes);
        boolean isTarget = operand.kind() == Signature.Kind.VARIABLE;
        if (commentStart(name) >= 0 && operand.kind() != Signature.Kind.LABEL) {
            return Optional.of(comment(operand.section(), "this comment becomes part of the name " + name));
        }
        if (name.length() > LONGEST_EXPLAINED || name.contains("\"") || name.contains("(")) {
            return Optional.empty();
        }
        boolean isUnknown = isTarget
                ? name.matches(".*[+*=].*")
                : operand.kind() == Signature.Kind.VALUE && !definitions.isVariable(bytes);
        if (!isUnknown) {
            return Optional.empty();
        }
        if (COMPARISON.matcher(name).find()) {
            Problem problem = operand.problem(name + " is read as one variable's name");
            return Optional.of(isTarget ? problem.help("commas separate arguments") : comparison(problem));
        }
        return isSum(name, definitions) ? Optional.of(sumAsName(operand, name)) : Optional.empty();
    }

    /** Names may have dashes, so one with no other sign is a difference only if it starts with a variable. */
    private static boolean isSum(String name, Definitions definitions) {
        int dash = name.indexOf('-');
        return SIGN.matcher(name.replace("-", "")).find()
                || (dash > 0 && definitions.isVariable(name.substring(0, dash).strip()));
    }

    private static Optional<Problem> ofIndex(Operand operand, Argument index, Definitions definitions) {
        String written = Sections.textOf(operand.section());
        String inner = written.substring(written.indexOf('[') + 1, written.length() - 1);
        boolean isSum = index instanceof Argument.Name(String name)
                ? !definitions.isVariable(name) && isSum(name, definitions)
                : SIGN.matcher(inner).find();
        return isSum
                ? Optional.of(Problem.at(Sections.find(operand.section(), inner), "an index cannot be arithmetic")
                        .help(PtmlHabits.ARITHMETIC))
                : Optional.empty();
    }

    private static Optional<Problem> ofText(Operand operand, String text) {
        Matcher after = AFTER_STRING.matcher(text);
        if (text.length() > LONGEST_EXPLAINED || !after.find()) {
            return Optional.empty();
        }
        Problem problem = operand.problem("all from the first double quote to the last is one text");
        return Optional.of(problem.help(
                after.group(1) != null
                        ? PtmlHabits.OWN_LINE
                        : "a variable goes inside the text, as in \"score {%score}\"; STR.CAT joins two texts"));
    }

    private static Problem sumAsName(Operand operand, String name) {
        return arithmetic(operand.problem(name + " is read as one variable's name"), name, operand.line());
    }

    private static Problem comment(SourceSection argument, String message) {
        int start = Math.max(0, commentStart(Sections.textOf(argument)));
        Problem problem =
                Problem.at(Sections.trimmed(Sections.part(argument, start, argument.getCharLength())), message);
        Problem advised = PtmlHabits.ALL.advise(problem);
        return advised.equals(problem) ? problem.help(PtmlHabits.OWN_LINE) : advised;
    }

    private static Problem comparison(Problem problem) {
        return problem.help(
                "an argument is one value, and a condition is one IF.EQ, IF.NEQ, IF.GT or IF.LT with two of them; "
                        + "for && or AND, put one block inside another");
    }

    private static Problem arithmetic(Problem fault, String written, Line.Statement line) {
        Problem problem = fault.note("an argument cannot hold arithmetic");
        Matcher sum = SUM.matcher(written);
        if (written.length() > LONGEST_EXPLAINED || !sum.matches()) {
            return problem.help(PtmlHabits.ARITHMETIC);
        }
        String command = COMMANDS.get(sum.group(2));
        String values = "," + sum.group(1) + "," + sum.group(3);
        if (line.name().equals("VAR") && line.arguments().getFirst() instanceof Argument.Name(String target)) {
            String cure = command + " " + Bytes.decode(target) + values;
            return problem.help("write " + cure).fix(line.section(), cure);
        }
        return problem.help("work it out first with " + command + " result" + values + ", and use result here");
    }
}
