package pentomino.cgl.check;

import static pentomino.support.check.Habit.hint;
import static pentomino.support.check.Habit.rewrite;

import java.util.List;
import pentomino.support.check.Habit;
import pentomino.support.check.Habits;

/** What people write in CGL because they know BASIC, C, Python or Logo. */
public final class CglHabits {
    private static final String COMMENT = "a comment starts with //";
    private static final String ASSIGNMENT = "a variable starts with $, and a value stands in square brackets: %0";
    private static final String CHANGE = "write the whole sum: %0";
    private static final String CONDITION = "a condition stands in square brackets, and its line ends with {: %0";
    private static final String NAME = "\\$?([a-z_]\\w*)";
    private static final String NO_CALLS = "CGL has no functions or subroutines; make a ~state, and goto it";

    private static final List<Habit> OF_LINES = List.of(
            rewrite("^(?:#+\\s+(?=\\w)|#(?=\\w+\\s+\\w)|--|;+|'|rem\\b)\\s*", "// ", COMMENT),
            rewrite("^/\\*\\s*(.*?)\\s*(?:\\*/)?$", "// %1", COMMENT + ", and ends with its line"),
            rewrite(
                    "^(?:let|var|int|const|set|dim)\\s+" + NAME + "\\s*=\\s*\\[?(.*?)]?;?$",
                    "$%1 = [%2]",
                    "a variable needs no declaration: %0"),
            rewrite("^" + NAME + "\\s*([-+])\\2;?$", "$%1 = [$%1 %2 1]", CHANGE),
            rewrite("^([-+])\\1\\s*" + NAME + ";?$", "$%2 = [$%2 %1 1]", CHANGE),
            rewrite("^" + NAME + "\\s*([-+*/%])=\\s*\\[?(\\$?\\w+)]?;?$", "$%1 = [$%1 %2 %3]", CHANGE),
            rewrite("^" + NAME + "\\s*([-+*/%])=\\s*\\[?(.+?)]?;?$", "$%1 = [$%1 %2 (%3)]", CHANGE),
            rewrite("^\\[?(.+?)]?\\s*(?:->|→)\\s*" + NAME + "$", "$%2 = [%1]", ASSIGNMENT),
            rewrite("^make\\s+\"(\\w+)\\s+(.+)$", "$%1 = [%2]", ASSIGNMENT),
            hint(
                    "\\b(?:rand|rnd|random|randint|randrange)\\b|\\[.*\\br\\s*\\[",
                    "a random number is r[low][high], as a whole value: $n = r[1][6]"),
            rewrite(
                    "^(?:\\}\\s*)?(?:end|end\\s*if|end\\s*while|wend|fi|done|next(?:\\s+\\w+)?)$",
                    "}",
                    "a block starts with { and ends with }"),
            hint(
                    "^(?:for|repeat|loop|forever|do)\\b",
                    "the only loop is while: $i = [0], then while [$i < 4] { with $i = [$i + 1] inside; "
                            + "a state's body repeats by itself, once a tick"),
            hint(
                    "^(?:print\\w*|puts|echo|console\\.log|text|say)\\b",
                    "CGL has no text; draw letters as a #shape, and display that"),
            hint("^(?:def|function|func|void|sub|to|gosub|call|return)\\b(?!:)", NO_CALLS),
            hint(
                    "^(?:break|continue|exit|stop|quit|halt)\\b",
                    "a loop ends by its condition or by goto ~state; a program never ends, but may go to an empty state"),
            hint(
                    "^(?:sleep|wait|delay|pause)\\b",
                    "a state's body runs once a tick; to wait, count ticks in a variable"),
            hint(
                    "^(?:forward|fd|left|right|move|locate|plot|pset|draw|show|put)\\b",
                    "the one way to draw is display #shape @ ([x], [y])"),
            rewrite("^(?:cls|clear\\s*\\(\\s*\\));?$", "clear", "write clear"),
            rewrite("^@left\\b", "@X", "the left arrow is the button @X"),
            rewrite("^@up\\b", "@Y", "the up arrow is the button @Y"),
            rewrite("^@down\\b", "@A", "the down arrow is the button @A"),
            rewrite("^@right\\b", "@B", "the right arrow is the button @B"),
            rewrite("^@(?:space|enter|fire)\\b", "@START", "the space bar is the button @START"),
            hint("^\\{$", "the { belongs at the end of the line before"),
            hint(
                    "^(?:(?:if|while|else)\\b|@).*\\{.*\\}$",
                    "a block's statements and its } each need a line of their own"));

    private static final List<Habit> OF_PARTS = List.of(
            rewrite("^" + NAME + "\\s*:?=\\s*(?![\\[=\\s]|r\\s*\\[|call:)(.+?);?$", "$%1 = [%2]", ASSIGNMENT),
            rewrite("^([a-z_]\\w*)(?=\\s*=\\s*r?\\[)", "$%1", "a variable starts with $: %0"),
            rewrite("(?<=\\w)\\s*:=(?=\\s*\\[)", " =", "assignment is ="),
            rewrite("\\b(?:elif|elseif|elsif)\\b", "else if", "write else if"),
            rewrite("(?-i)\\b(?:ELSE|Else)\\b", "else", "keywords are in lower case: else"),
            rewrite(
                    "(?-i)\\b(if|while)\\b\\s*+(?!not\\b|\\[|r\\s*\\[|call:)(?:\\((.*)\\)|(.+?))\\s*(?:\\{|:|then|do)?$",
                    "%1 [%2%3] {",
                    CONDITION),
            rewrite("(?<=]|else)\\s*(?::|\\bthen|\\bdo)$", " {", "a block starts with { and ends with }"),
            rewrite("^((?:if|while)\\b.*]|else|@\\w+)$", "%1 {", "end this line with {, and the block with }"),
            rewrite("===?", "=", "equality is a single ="),
            rewrite("!==?|<>", "~=", "\"not equal\" is ~="),
            rewrite("=([<>])", "%1=", "the = comes last: %0"),
            rewrite("&&|\\band\\b", "&", "\"and\" is a single &"),
            rewrite("\\|\\||\\bor\\b", "|", "\"or\" is a single |"),
            rewrite("!(?=[$(])|(?<=[\\[(&|])\\s*not\\b\\s*", "~", "within square brackets, \"not\" is ~"),
            rewrite("\\bmod\\b", "%", "the remainder is %"),
            hint("\\*\\*|\\^", "there is no power; multiply, as in [$x * $x]"),
            hint("\\[[^\\]]*//", "// starts a comment, even in square brackets; / already rounds down"),
            hint("\\d\\.\\d", "numbers are whole; count in tenths, and divide when you display"),
            rewrite("\\btrue\\b", "1", "true is 1"),
            rewrite("\\bfalse\\b", "0", "false is 0"),
            hint("^[^/]*\"", "CGL has no strings; every value is a whole number"),
            rewrite(
                    "(?<=[\\[(]|[-+*%<>=&|]|[-+*%<>=&|]\\s)(?!(?:true|false|not|r|call)\\b)([a-z_]\\w*)(?=[^\\[]*])",
                    "$%1", "a variable starts with $: %0"),
            rewrite("^goto\\s+[#$]?(\\w+)", "goto ~%1", "a state's name starts with ~: %0"),
            rewrite("^display\\s+[~$]?(\\w+)", "display #%1", "a shape's name starts with #: %0"),
            rewrite(
                    "(?<=\\w)\\s*(?:@|\\bat\\b)?\\s*\\(\\s*([^\\[\\],]+?)\\s*,\\s*([^\\[\\],]+?)\\s*\\)$",
                    " @ ([%1], [%2])",
                    "each coordinate stands in square brackets: %0"),
            hint("^display\\b(?!.*@\\s*\\(.*,.*\\))", "write display #shape @ ([x], [y])"),
            rewrite("^([a-z_]\\w*)(?<!else)\\s*(?:\\{|:)$", "~%1 {", "a state is written %0, and a shape #%1 {"),
            rewrite("(?<=[\\])]|clear)\\s*(?:#|--|')\\s*(?=\\w)", " // ", COMMENT),
            rewrite("\\s*;$", "", "a statement ends with its line, and needs no ;"));

    public static final Habits ALL = new Habits(OF_LINES, OF_PARTS);

    private CglHabits() {}
}
