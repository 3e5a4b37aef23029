package pentomino.tuga.check;

import com.oracle.truffle.api.source.SourceSection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import pentomino.support.check.OutsideNames;
import pentomino.support.check.Sections;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.Token;
import pentomino.tuga.parser.Vocabulary;

/** Finds BASIC that runs but cannot be meant: variables that nothing sets, and words or numbers that are multiplied. */
final class ReadCheck {
    private static final Map<String, String> FUNCTIONS = Map.of(
            "RND",
            "rand",
            "RAND",
            "rand",
            "RANDOM",
            "randInt(1,6)",
            "SQR",
            "sqrt(",
            "PI",
            "pi",
            "MOD",
            "remainder(A,B)",
            "ANS",
            "Ans",
            "TRUE",
            "1",
            "FALSE",
            "0",
            "GETKEY",
            "getKey");

    private final Vocabulary vocabulary;
    private final Stores stores;
    private final KeyCodes keys;
    private final Problems problems;

    /** Whether the file is one that PROG calls, and so gets its variables from its caller. */
    private final boolean isCalled;

    ReadCheck(Syntax.Script script, Vocabulary vocabulary, Stores stores, KeyCodes keys, Problems problems) {
        this.vocabulary = vocabulary;
        this.stores = stores;
        this.keys = keys;
        this.problems = problems;
        this.isCalled = endsInReturn(script.lines());
    }

    void report(Syntax.Line line) {
        List<Token> tokens = line.tokens(vocabulary);
        Set<String> reported = new HashSet<>();
        int first = 0;
        while (first < tokens.size()) {
            Token token = tokens.get(first);
            int next = first + 1;
            while (token.kind() == Token.Kind.VARIABLE
                    && tokens.get(next).kind() == Token.Kind.VARIABLE
                    && tokens.get(next).start() == tokens.get(next - 1).end()) {
                next++;
            }
            List<Token> run = tokens.subList(first, next);
            if (run.size() > 1 && isWord(line, run)) {
                problems.warning(word(line, run));
                return;
            }
            if (token.kind() == Token.Kind.NUMBER
                    && tokens.get(next).kind() == Token.Kind.NUMBER
                    && tokens.get(next).start() > token.end()) {
                problems.warning(TugaHabits.ALL.advise(
                        Problem.at(span(line, token, tokens.get(next)), "two numbers side by side are multiplied")));
                return;
            }
            if (run.size() == 1 && isUnset(token) && reported.add(token.text())) {
                problems.warning(unset(line, token));
            }
            first = next;
        }
    }

    private boolean isUnset(Token token) {
        boolean isName = token.kind() == Token.Kind.VARIABLE
                || token.kind() == Token.Kind.LIST
                || token.kind() == Token.Kind.STRING_VARIABLE;
        return isName && !isCalled && !stores.has(token.text());
    }

    private boolean isWord(Syntax.Line line, List<Token> letters) {
        String word = Sections.textOf(span(line, letters.getFirst(), letters.getLast()));
        return word.equals("THEN")
                || ((!isCalled || letters.size() > 3)
                        && letters.stream().anyMatch(letter -> !stores.has(letter.text())));
    }

    private Problem word(Syntax.Line line, List<Token> letters) {
        SourceSection place = span(line, letters.getFirst(), letters.getLast());
        String word = Sections.textOf(place);
        String lower = word.toLowerCase(Locale.ROOT);
        Problem problem = Problem.at(
                place,
                word + " is read as " + letters.stream().map(Token::text).collect(Collectors.joining("*"))
                        + ", since each letter is a variable of its own");
        Integer key = keys.byName().get(word);
        if (line.isCommand("KEYDOWN", "KEYUP", "IFKEYDOWN", "IFKEYUP") && key != null) {
            String code = key.toString();
            return problem.help("a key is given by its code, and this one's is " + code)
                    .fix(code);
        } else if (line.isCommand("TEXT")) {
            return problem.help("a text starts with a double quote: TEXT \"" + word)
                    .fix(Sections.part(place, 0, 0), "\"");
        } else if (line.isCommand("PEN") && (word.equals("UP") || word.equals("DOWN"))) {
            return problem.help("PEN 0 lifts the pen, and PEN 1 lowers it").fix(word.equals("UP") ? "0" : "1");
        } else if (FUNCTIONS.containsKey(word)) {
            return problem.help("write " + FUNCTIONS.get(word));
        } else if (List.of("and", "or", "xor").contains(lower)
                || vocabulary.functionNames().contains(lower + "(")
                || word.equals("SQRT")) {
            return problem.help("write it in lower case: " + lower).fix(lower);
        } else if (word.equals("THEN") || (line.isCommand("IF") && vocabulary.command(word) != null)) {
            return problem.help(TugaHabits.GUARD);
        } else if (vocabulary.command(word) != null
                && place.getCharIndex() > line.commandSection().getCharEndIndex() + 1) {
            return problem.help("each command needs a line of its own");
        }
        List<String> unset = letters.stream()
                .map(Token::text)
                .filter(letter -> !stores.has(letter))
                .distinct()
                .toList();
        return problem.note("nothing sets " + String.join(" or ", unset) + ", so the product is 0")
                .help(line.isCommand("COLOR", "CLEAR") ? "a colour is a number from 0 to 255" : TugaHabits.ONE_LETTER);
    }

    private Problem unset(Syntax.Line line, Token name) {
        SourceSection place = span(line, name, name);
        String written = Sections.textOf(place);
        if (name.kind() != Token.Kind.VARIABLE) {
            List<String> lists = stores.names().stream()
                    .filter(other -> other.startsWith("ʟ"))
                    .toList();
            return Problem.at(place, written + " is never set")
                    .suggesting(name.text(), name.text().startsWith("ʟ") ? lists : List.of())
                    .help(OutsideNames.help(Stores.COMMENT, written));
        }
        boolean counts =
                line.isCommand("DJNZ") && name.start() <= line.commandSection().getCharEndIndex() + 2;
        return Problem.at(
                        place,
                        written
                                + (counts
                                        ? " is never set, so it counts down from 0 for ever"
                                        : " is never set, so it is always 0"))
                .help("set it first, as in STO {" + written + ",10")
                .help(OutsideNames.help(Stores.COMMENT, written));
    }

    private static SourceSection span(Syntax.Line line, Token first, Token last) {
        return line.section().getSource().createSection(first.start(), last.end() - first.start());
    }

    /** Whether the file's own flow comes to a RET, which only a caller's PROG could have prepared. */
    private static boolean endsInReturn(List<Syntax.Line> lines) {
        boolean hasCalls = lines.stream().anyMatch(line -> line.isCommand("GOSUB", "PUSHPC"));
        for (Syntax.Line line : lines) {
            if (line.isCommand("RET")) {
                return true;
            } else if (hasCalls && line.isCommand("STOP", "GOTO", "RESET")) {
                return false;
            }
        }
        return false;
    }
}
