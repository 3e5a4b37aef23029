package pentomino.tuga.check;

import static pentomino.support.check.Habit.hint;
import static pentomino.support.check.Habit.rewrite;

import java.util.List;
import pentomino.support.check.Habit;
import pentomino.support.check.Habits;

/** What people write in Tuga because they know Logo, BASIC, C or Python. */
final class TugaHabits {
    static final String ONE_LETTER = "a variable's name is one capital letter, from A to Z, or θ";
    static final String GUARD =
            "IF guards just the next line, and has no THEN; to guard more, put a GOTO or a GOSUB there";

    private static final String COMMENT = "a comment is a line that starts with \"";
    private static final String STORE = "a store needs a command, and its arrow points at the variable: %0";
    private static final String DECLARED = "^(?:(?:let|var|int|set)\\s+)?";
    private static final String LETTER = "((?-i:[A-Zθ]))";
    private static final String LOOP = ", then LABEL AGAIN, the lines to repeat, and DJNZ {N,AGAIN";
    private static final String LISTED =
            "(move|forward|line|rect|ellipse|sto|inc|dec|jnz|djnz|push|pop|peek|peer|prod|palette"
                    + "|palshift|sprite|sizesprite|scale|tilemap|defpal)";
    private static final String ITEM = "([-~⁻]?[\\w.]+)";
    private static final String BRACE = "several values are a list, which starts with a brace: %0";

    private static final List<Habit> OF_LINES = List.of(
            rewrite("^(?:#+|//+|;+|--|'(?=\\s*[a-z]{2})|rem\\b)\\s*", "\" ", COMMENT),
            rewrite("^/\\*\\s*(.*?)\\s*(?:\\*/)?$", "\" %1", COMMENT),
            rewrite(
                    "^([^\"]*?\\S)\\s+(?:#|//|;|'|\"(?<=[\\d)]\\s\"))\\s*(.*)$",
                    "\" %2\n%1",
                    "a comment needs a line of its own, which starts with \""),
            hint("^repeat\\s+(\\w+)", "to repeat, count down: STO {N,%1" + LOOP),
            hint("^(?:for|next)\\b", "to repeat, count down: STO {N,10" + LOOP),
            hint(
                    "^(?:while|wend|repeat|forever|do|until|loop)(?:$|[\\s(\\[])",
                    "a loop is LABEL AGAIN, its lines, and GOTO AGAIN, with an IF before that to end it; DJNZ {N,AGAIN counts"),
            hint(
                    "^\\}?\\s*(?:else|elif|elseif)\\b",
                    "there is no ELSE: IF guards just the next line, so write a second IF with the opposite test, or jump with GOTO"),
            hint("^(?:then|end\\s*if)$|^if\\b.*(?:\\bthen\\b|\\bgoto\\b|[:{]$)", GUARD),
            hint("^end$", "STOP ends the program, RET a subroutine, and DJNZ or GOTO a loop; IF needs no end"),
            hint(
                    "^(?:to|def|sub|function|void)\\s+(\\w+)",
                    "a subroutine starts with LABEL %1 and ends with RET; GOSUB %1 runs it"),
            rewrite("^return;?$", "RET", "write RET"),
            rewrite(
                    "^call\\s+(\\w+)$|^(?!penup|pendown)(\\w+)\\(\\);?$",
                    "GOSUB %1%2",
                    "%0 runs a subroutine; a command takes no brackets"),
            rewrite("^(\\w+):$", "LABEL %1", "a label is written %0"),
            rewrite("^\\d+\\s+(?=[a-z]{3})", "", "lines have no numbers; LABEL 10 marks a place for GOTO 10"),
            rewrite("^" + LETTER + "\\s*\\+\\+;?$", "INC %1", "write %0"),
            rewrite("^" + LETTER + "\\s*--;?$", "DEC %1", "write %0"),
            rewrite("^" + LETTER + "\\s*([-+*/])=\\s*(.+?);?$", "EVAL %1%2(%3)->%1", STORE),
            rewrite(
                    "^(?:(?:let|var|int|set|sto)\\s+)?" + LETTER + "\\s*:?=\\s*([^=].*?);?$",
                    "EVAL %2->%1",
                    STORE + ", or STO {%1,%2"),
            hint(
                    DECLARED + "\\w+\\s*(?:[-+*/:]?=\\s*([^=].*?)|\\+\\+|--);?$",
                    "store a value with STO {N,5 or EVAL 5->N; " + ONE_LETTER),
            hint("^make\\s", "store a value with STO {N,5 or EVAL 5->N; " + ONE_LETTER),
            rewrite(
                    "^sto\\s+\\{?([\\d.]+)\\s*(?:,|->|→)\\s*" + LETTER + "\\}?$",
                    "STO {%2,%1",
                    "the variable comes first: %0"),
            hint(
                    "^(?:sto|inc|dec|zero|djnz|pop|getkey)\\s+\\{?[a-z]{2}(?!r\\d)|(?:->|→)\\s*(?!theta|str\\d|dim|rand)[a-z]{2}",
                    ONE_LETTER),
            rewrite("^(?!eval\\b|[a-z]{2,}\\s)(.+(?:->|→).+)$", "EVAL %1", "a store needs a command: %0"),
            rewrite("^(?:fd|fw|fwd)\\b", "FORWARD", "write FORWARD"),
            rewrite("^(?:bk|back|backward)\\s+(\\w+)$", "FORWARD -%1", "go back with %0"),
            rewrite("^(?:rt|turn)\\b", "RIGHT", "write RIGHT"),
            rewrite("^lt\\b", "LEFT", "write LEFT"),
            rewrite("^(?:pu|pen\\s*up|up)(?:\\(\\))?$", "PEN 0", "PEN 0 lifts the pen"),
            rewrite("^(?:pd|pen\\s*down|down)(?:\\(\\))?$", "PEN 1", "PEN 1 lowers the pen"),
            rewrite("^(?:cs|cls|clearscreen|clean|clrdraw|clrhome)$", "CLEAR", "write CLEAR"),
            rewrite("^home$", "MOVE {160,120", "the centre is at MOVE {160,120; INIT also resets the turtle"),
            rewrite("^(?:seth|setheading)\\b", "ANGLE", "ANGLE sets the heading"),
            rewrite(
                    "^(?:setpc|setpencolor|setcolor|pencolor|colour)\\b",
                    "COLOR",
                    "write COLOR and a number from 0 to 255"),
            rewrite(
                    "^(?:setxy|setpos|moveto|goto|locate)[\\s(\\[]+" + ITEM + "[\\s,]+" + ITEM + "[)\\]]?$",
                    "MOVE {%1,%2",
                    "%0 moves to a place"),
            rewrite("^(?:print|disp|say|write|echo)\\b\\s*", "TEXT ", "TEXT writes at the turtle"),
            hint(
                    "^(?:wait|sleep|delay|pause)\\b",
                    "there is no command to wait; an empty DJNZ loop takes time, and SWAPDRAW ends a frame"),
            hint(
                    "^(?:turtle|t)\\.\\w|^(?:import|from)\\s",
                    "the turtle is there from the start; write a command alone, as in FORWARD 50"),
            rewrite("^" + LISTED + "\\s*\\(([^()]*,.*)\\);?$", "%1 {%2", BRACE),
            rewrite("^" + LISTED + "\\s+(?![{\"\\s])([^(]*,.*)$", "%1 {%2", BRACE),
            rewrite("^" + LISTED + "\\s+\\{?" + ITEM + "\\s+" + ITEM + "$", "%1 {%2,%3", BRACE),
            rewrite("^([a-z]{3,})\\((.*)\\);?$", "%1 %2", "an argument follows a space, with no brackets: %0"));

    private static final List<Habit> OF_PARTS = List.of(
            rewrite("===?", "=", "equality is a single ="),
            rewrite("<>", "!=", "\"not equal\" is != or ≠"),
            rewrite("=([<>])", "%1=", "the = comes last: %0"),
            rewrite("\\s*&&?\\s*", " and ", "write and, in lower case"),
            rewrite("\\s*\\|\\|\\s*", " or ", "write or, in lower case"),
            hint("[\\s(]!(?!=)", "\"not\" is the function not("),
            rewrite("\\*\\*", "^", "a power is written with ^"),
            rewrite("(\\w+)\\s*(?:%|\\bmod\\b)\\s*(\\w+)", "remainder(%1,%2)", "write %0"),
            hint("\\b(?:random|rnd)\\b", "randInt(1,6) gives a whole random number, and rand one from 0 to 1"),
            hint("\\s:[a-z]", "a variable needs no colon; " + ONE_LETTER),
            hint("\\w\\[\\w", "an element of a list is written L1(2), counted from 1"),
            hint(
                    "^color\\s+\"?(?:red|green|blue|yellow|white|black|orange|purple|pink)",
                    "a colour is a number from 0 to 255"),
            hint(
                    "^(?:if)?key(?:down|up)\\s+\"",
                    "a key is given by its code: 24 to 26 are left, up and right, 34 is down, 21 is space"),
            hint("^text\\s+[^\"]*(?-i:[a-z]{2})[^\"(]*$", "a text starts with a double quote: TEXT \"Hello"),
            rewrite("\\s*;$", "", "a command ends with its line, and needs no ;"));

    static final Habits ALL = new Habits(OF_LINES, OF_PARTS);

    private TugaHabits() {}
}
