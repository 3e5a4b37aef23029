package pentomino.ptml.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Markup;
import pentomino.support.check.OutsideNames;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;

/** What a program sets or makes anywhere, and so which of the names that it reads can never have a value. */
final class Definitions {
    private static final String COMMENT = "#";
    private static final Pattern WORD = Pattern.compile("[A-Za-z$][\\w.$]*");
    private static final Set<String> MAKE_ARRAYS = Set.of("ARR.NEW", "STR.SPLIT", "BLOAD");

    /** A name space. Its title is the one in the run-time error. */
    private enum Space {
        VARIABLE("Variable", "VAR %s,0"),
        ARRAY("Array", "ARR.NEW %s,10"),
        TILE("Tile definition", "TILE.STORE %s"),
        BUFFER("Tile buffer", "BUF.NEW %s,45,25,1");

        final String title;
        final String example;

        Space(String title, String example) {
            this.title = title;
            this.example = example;
        }
    }

    private final Map<Space, Map<String, List<Operand>>> setters = new EnumMap<>(Space.class);

    /** Names that are said to be set from outside, or that a faulty line may have been meant to set. */
    private final Set<String> excused = new HashSet<>();

    Definitions(List<Line> lines, List<Operand> operands, List<Line.Statement> unfit) {
        lines.stream()
                .map(line -> line.section().getSource())
                .distinct()
                .forEach(source -> OutsideNames.in(source, COMMENT).forEach(name -> excused.add(Bytes.encode(name))));
        unfit.forEach(line -> excuseFirstWords(line.section()));
        for (Line line : lines) {
            if (line instanceof Line.Label label && label.name().startsWith("for ")) {
                excuseFirstWords(label.section());
            }
        }
        settersIn(Space.BUFFER).put("default", new ArrayList<>());
        for (Operand operand : operands) {
            if (sets(operand) && operand.argument() instanceof Argument.Name(String name)) {
                settersIn(spaceOf(operand))
                        .computeIfAbsent(name, _ -> new ArrayList<>())
                        .add(operand);
                if (ArgumentCheck.commentStart(name) >= 0) {
                    excuseFirstWords(operand.line().section());
                }
            }
        }
    }

    /** The lines that set a variable; none if it may be set in some other way too. */
    List<Operand> settersOf(String variable) {
        return excused.contains(variable)
                ? List.of()
                : settersIn(Space.VARIABLE).getOrDefault(variable, List.of());
    }

    boolean isVariable(String name) {
        return excused.contains(name) || settersIn(Space.VARIABLE).containsKey(name);
    }

    /** The number that an argument always is: a literal, or a name that only one DEF sets. */
    OptionalInt numberOf(Argument argument) {
        Argument literal = argument;
        if (argument instanceof Argument.Name(String name)) {
            List<Operand> lines = settersOf(name);
            if (lines.size() == 1 && lines.getFirst().command().equals("DEF")) {
                literal = lines.getFirst().line().arguments().getLast();
            }
        }
        return literal instanceof Argument.Numeral(int value) ? OptionalInt.of(value) : OptionalInt.empty();
    }

    /** The length of an array that one ARR.NEW makes, if nothing else could give it another. */
    OptionalInt firstLengthOf(String array) {
        List<Operand> makers = settersIn(Space.ARRAY).getOrDefault(array, List.of());
        return makers.size() == 1
                        && !excused.contains(array)
                        && makers.getFirst().command().equals("ARR.NEW")
                        && makers.getFirst().line().arguments().size() == 2
                ? numberOf(makers.getFirst().line().arguments().getLast())
                : OptionalInt.empty();
    }

    void reportUnset(Operand operand, Problems problems) {
        if (sets(operand)
                || operand.kind() == Signature.Kind.LABEL
                || operand.command().equals("DBG.BRK")) {
            return;
        }
        reportUnset(operand, spaceOf(operand), operand.argument(), problems);
        for (Markup.Piece piece : operand.pieces()) {
            if (piece instanceof Markup.Value(Argument shown)) {
                reportUnset(operand, Space.VARIABLE, shown, problems);
            }
        }
    }

    private void reportUnset(Operand operand, Space space, Argument read, Problems problems) {
        if (read instanceof Argument.Element(String array, Argument index)) {
            reportUnset(operand, Space.ARRAY, new Argument.Name(array), problems);
            reportUnset(operand, Space.VARIABLE, index, problems);
        } else if (read instanceof Argument.Name(String name)
                && !settersIn(space).containsKey(name)
                && !excused.contains(name)) {
            problems.warning(unset(operand, space, name, problems.wantsSuggestions()));
        }
    }

    private Problem unset(Operand operand, Space space, String bytes, boolean suggests) {
        String name = Bytes.decode(bytes);
        SourceSection place = Sections.find(operand.section(), operand.printed() == null ? name : "%" + name);
        if (Sections.textOf(place).startsWith("%")) {
            place = Sections.part(place, 1, place.getCharLength());
        }
        Problem problem = Problem.at(
                        place,
                        space.title + " " + name + (space == Space.VARIABLE ? " is never set" : " is never made"))
                .suggesting(
                        name,
                        suggests
                                ? settersIn(space).keySet().stream()
                                        .map(Bytes::decode)
                                        .toList()
                                : List.of());
        if (!problem.fixes().isEmpty()) {
            return problem;
        }
        if (space == Space.VARIABLE) {
            Optional<Problem> explained = ArgumentCheck.explainUnset(problem, operand, name);
            if (explained.isPresent()) {
                return explained.get();
            }
            if (settersIn(Space.ARRAY).containsKey(bytes)) {
                return problem.help(name + " is an array; name one element, as in " + name + "[0]");
            }
        }
        Problem advised = problem.help("put a line such as " + space.example.replace("%s", name) + " before this one");
        return space == Space.VARIABLE || space == Space.ARRAY
                ? advised.help(OutsideNames.help(COMMENT, name))
                : advised;
    }

    /** The name that a line sets is among its first, in any language: {@code x = 1}, {@code LET x = 1}, {@code for (int i}. */
    private void excuseFirstWords(SourceSection line) {
        String text = Sections.textOf(line);
        Matcher word = WORD.matcher(text);
        for (int count = 0; count < 3 && word.find(); count++) {
            if (count < 2 || text.startsWith("for")) {
                excused.add(word.group());
            }
        }
    }

    private Map<String, List<Operand>> settersIn(Space space) {
        return setters.computeIfAbsent(space, _ -> new HashMap<>());
    }

    private static boolean sets(Operand operand) {
        return switch (operand.kind()) {
            case VARIABLE -> true;
            case ARRAY -> MAKE_ARRAYS.contains(operand.command());
            case NAME ->
                operand.command().equals("TILE.STORE") || operand.command().equals("BUF.NEW");
            case VALUE, LABEL, ELEMENT -> false;
        };
    }

    private static Space spaceOf(Operand operand) {
        return switch (operand.kind()) {
            case ARRAY -> Space.ARRAY;
            case NAME -> operand.command().startsWith("TILE") ? Space.TILE : Space.BUFFER;
            case VARIABLE, VALUE, LABEL, ELEMENT -> Space.VARIABLE;
        };
    }
}
