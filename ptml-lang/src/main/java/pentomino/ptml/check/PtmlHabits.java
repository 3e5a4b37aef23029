package pentomino.ptml.check;

import static pentomino.support.check.Habit.hint;
import static pentomino.support.check.Habit.rewrite;

import java.util.List;
import pentomino.support.check.Habit;
import pentomino.support.check.Habits;

/** What people write in PTML because they know BASIC, C, Python or Logo. */
public final class PtmlHabits {
    static final String OWN_LINE = "a comment needs a line of its own, which starts with #";
    static final String ARITHMETIC =
            "work it out first, one step a line, with ADD, SUB, MUL, DIV or DIVR: ADD sum,x,1 stores x + 1 in sum";

    private static final String COMMENT = "a comment is a line that starts with #";
    private static final String NAME = "([a-z$][\\w.$]*)";
    private static final String VALUE = "(-?[\\w.$&]+(?:\\[\\w+])?|\"_*\")";
    private static final String DECLARED = "^(?:(?:let|var|int|set|dim)\\s+)?" + NAME + "\\s*";
    private static final String IF = "^if(?:\\.\\w+)?[\\s(]+" + VALUE + "\\s*";
    private static final String THEN = "\\s*" + VALUE + "\\s*\\)?\\s*(?:then|:|\\{)?$";
    private static final String COMPARISON = "the comparison is part of the command, and ENDIF ends the block: %0";
    private static final String SUM = "a command does the arithmetic, and its first argument gets the result: %0";
    private static final String STORE = "VAR sets a variable: %0";
    private static final String BOTH_ENDS = "\\s*(\\w+)\\s*,\\s*(\\w+)\\s*";

    private static final List<Habit> OF_LINES = List.of(
            rewrite("^(?://+|;+|'|--|rem\\b)\\s*", "# ", COMMENT),
            rewrite("^/\\*\\s*(.*?)\\s*(?:\\*/)?$", "# %1", COMMENT),
            rewrite("(?<=,)\\s*(?:#|0x)([0-9a-f]{6})$", "&h%1", "a colour is written %0"),
            rewrite("^(.*?\\S)\\s+(?:#|//|;\\s|'\\s)\\s*(.*)$", "# %2\n%1", OWN_LINE),
            rewrite(
                    "^\\d+\\s+(?=[a-z])",
                    "",
                    "lines have no numbers; to jump, write a label such as start: and GOTO start"),
            rewrite("^const\\s+" + NAME + "\\s*=\\s*" + VALUE + ";?$", "DEF %1,%2", "DEF makes a constant: %0"),
            rewrite("^def\\s+" + NAME + "\\s*=\\s*" + VALUE + "$", "DEF %1,%2", "a comma stands in place of =: %0"),
            rewrite(DECLARED + ":?=\\s*" + VALUE + ";?$", "VAR %1,%2", STORE),
            rewrite(
                    "^" + NAME + "\\[(\\w+)]\\s*=\\s*" + VALUE + ";?$",
                    "ARR.SET %1[%2],%3",
                    "ARR.SET sets an element: %0"),
            rewrite("^" + VALUE + "\\s*(?:->|→)\\s*" + NAME + "$", "VAR %2,%1", STORE),
            rewrite("^make\\s+\"(\\w+)\\s+(\\S+)$", "VAR %1,%2", STORE),
            rewrite("^" + NAME + "\\s*\\+\\+;?$", "INC %1", "write %0"),
            rewrite("^" + NAME + "\\s*--;?$", "DEC %1", "write %0"),
            arithmetic("\\+", "ADD"),
            arithmetic("-", "SUB"),
            arithmetic("\\*", "MUL"),
            arithmetic("/", "DIV"),
            arithmetic("(?:%|mod\\b)", "DIVR"),
            arithmetic("(?:\\^|\\*\\*)", "POW"),
            change("\\+", "ADD"),
            change("-", "SUB"),
            change("\\*", "MUL"),
            change("/", "DIV"),
            hint(DECLARED + "=.*\\b(?:rnd|rand\\w*)\\b", "RND %1,low,high gives a random number"),
            hint(DECLARED + "=\\s*input\\b", "INPUT %1,length reads a line of text"),
            hint(DECLARED + "=\\s*[\\[{]", "ARR.NEW %1 makes an array, and ARR.PUSH %1,value adds to it"),
            hint(DECLARED + "[-+*/]?=", "VAR %1,value sets a variable; for a sum, " + ARITHMETIC),
            hint("^if\\b.*(?:&&|\\band\\b)", "there is no && or AND: put one IF block inside the other"),
            hint(
                    "^if\\b.*(?:\\|\\||\\bor\\b)",
                    "there is no || or OR: write an IF block for each, and CALL one label from both"),
            rewrite(IF + "==?\\s*" + VALUE + "[\\s)]+(?:then\\s+)?goto\\s+(\\w+)$", "IF.GOTO %1,%2,%3", "write %0"),
            rewrite(IF + "={1,3}" + THEN, "IF.EQ %1,%2", COMPARISON),
            rewrite(IF + "(?:!=|<>|~=)" + THEN, "IF.NEQ %1,%2", COMPARISON),
            rewrite(IF + ">=" + THEN, "IF.GTE %1,%2", COMPARISON),
            rewrite(IF + "<=" + THEN, "IF.LTE %1,%2", COMPARISON),
            rewrite(IF + ">" + THEN, "IF.GT %1,%2", COMPARISON),
            rewrite(IF + "<" + THEN, "IF.LT %1,%2", COMPARISON),
            hint(
                    "^if(?:[\\s(]|\\.\\w+.*[=<>])",
                    "write IF.EQ a,b (or IF.NEQ, IF.GT, IF.GTE, IF.LT, IF.LTE, IF.KEY), then the block's lines, then ENDIF"),
            hint(
                    "^\\}?\\s*(?:else|elif|elseif|elsif)\\b",
                    "there is no ELSE: end the block with ENDIF, and start another with the opposite test, such as IF.NEQ after IF.EQ"),
            rewrite("^(?:end[\\s.]if|fi)$", "ENDIF", "write ENDIF"),
            rewrite("^(?:end\\s*for|next\\s+\\w+)$", "NEXT", "a loop ends with NEXT alone"),
            hint("^(?:[{}\\]]|then|begin)$", "blocks have no brackets: ENDIF ends an IF, and NEXT ends a FOR"),
            hint(
                    "^end$",
                    "HALT ends the program and keeps its picture, and EXIT closes it; ENDIF ends an IF, and NEXT a FOR"),
            rewrite(
                    "^for\\s+(\\w+)\\s+in\\s+range\\s*\\(\\s*(\\w+)\\s*\\):?$",
                    "FOR %1,0,%2",
                    "write %0, and end the loop with NEXT"),
            rewrite(
                    "^for\\s+(\\w+)\\s+in\\s+range\\s*\\(" + BOTH_ENDS + "\\):?$",
                    "FOR %1,%2,%3",
                    "write %0, and end the loop with NEXT"),
            hint(
                    "^for\\s+(\\w+)\\s*=\\s*(\\w+)\\s+to\\b",
                    "write FOR %1,%2,limit: it stops just before the limit, so add 1 to the last value"),
            rewrite("^for\\s+(\\w+)\\s+in\\s+(\\w+):?$", "ARR.FOR %2,%1", "write %0, and end the loop with NEXT"),
            hint("^for\\s*\\(", "write FOR i,0,10, and end the loop with NEXT"),
            hint("^repeat\\s+(\\w+)", "to repeat, write FOR i,0,%1, then the lines, then NEXT"),
            hint(
                    "^(?:while|wend|end\\s*while|do|until|repeat|forever)\\b|^loop$",
                    "FOR and NEXT count; any other loop is a label such as again: and a GOTO again"),
            hint(
                    "^(?:def|function|func|void|sub|to)\\s+(\\w+)\\s*(?:\\(.*|:)$|^(?:function|to)\\s+(\\w+)",
                    "a subroutine starts with the label %1%2: and ends with RET; CALL %1%2 runs it"),
            rewrite("^gosub\\b", "CALL", "CALL runs a subroutine, and RET comes back"),
            rewrite("^return;?$", "RET", "write RET"),
            rewrite("^break;?$", "BRK", "write BRK"),
            rewrite("^continue;?$", "SKIP", "write SKIP"),
            rewrite("^(?:stop|quit)$", "EXIT", "EXIT ends the program; HALT does too, and keeps its picture"),
            rewrite("^(?:clear|clearscreen|cs)$", "CLS", "write CLS"),
            rewrite("^(?:import|include)\\b", "INCL", "write INCL and the file's name"),
            rewrite("^(?:label|lbl)\\s+(\\w+)$|^:(\\w+)$", "%1%2:", "a label is its name and then a colon: %0"),
            rewrite("^(goto|call)\\s+(\\w+)(?::|\\(\\))$", "%1 %2", "write only the label's name: %0"),
            hint("^(?:goto|call)\\s+\\d", "lines have no numbers; write a label such as start: and GOTO start"),
            hint("^(?:sleep|wait|delay)\\b", "PAUSE frames waits; a second is 60 frames"),
            hint("^dim\\s+(\\w+)\\s*[(\\[](\\w+)", "ARR.NEW %1,%2 makes an array"),
            hint("^(?:rand|random|randint)\\b", "RND var,low,high gives a random number"),
            rewrite(
                    "^(?:move|moveto|setpos|setxy|gotoxy)" + "\\s" + BOTH_ENDS + "$",
                    "LOCATE %1,%2",
                    "%0 places the cursor, and CSR.MOV dx,dy moves it"),
            hint(
                    "^(?:forward|fd|back|left|right|penup|pendown)\\b",
                    "PTML has a cursor, not a turtle: CSR.R 5 moves it, and PUT.R 5 draws on the way"),
            rewrite(
                    "^print(?:l|ln|f)?\\s*\\(?\\s*\"(_*)\"\\s*[+;,&]\\s*" + NAME + "\\s*\\)?;?$",
                    "PRINT \"%1{%%2}\"",
                    "a variable goes inside the text: %0"),
            rewrite(
                    "^(?:print(?:ln|f)?|puts|echo|console\\.log)\\s*\\(\\s*" + VALUE + "\\s*\\);?$",
                    "PRINT %1",
                    "write %0"),
            hint(
                    "^print\\w*\\b.*\".*[+;,&].|^print\\w*\\s*\\(?f\"",
                    "PRINT takes one text, with any variables inside it: \"score {%score}\""),
            rewrite(
                    "^([a-z][\\w.]*)\\s*\\(\\s*\\);?$",
                    "CALL %1",
                    "a subroutine is run with %0; a command takes no brackets"),
            rewrite("^([a-z][\\w.]*)\\s*\\((.+)\\);?$", "%1 %2", "arguments take no brackets: %0"),
            rewrite("^(print\\w*)(?=\")", "%1 ", "a space must follow %1"),
            rewrite("^([a-z]\\w*:)\\s+(?=[a-z])", "%1\n", "a label needs a line of its own"));

    private static final List<Habit> OF_PARTS = List.of(
            rewrite("\\s*;$", "", "a command ends with its line, and needs no ;"),
            rewrite("'([^'\"]{2,})'", "\"%1\"", "write %0"),
            rewrite("\\b0x([0-9a-f]+)", "&h%1", "write %0"),
            rewrite("\\b0b([01]+)", "&b%1", "write %0"),
            hint("\\[[^\\]]*[-+*/]|,\\s*\\(", ARITHMETIC),
            hint("\\S\\s*[:;]\\s+[a-z]{3}", "each command needs a line of its own"),
            rewrite("^([a-z][\\w.]*\\s+" + VALUE + ")\\s+" + VALUE + "$", "%1,%3", "commas separate arguments: %0"),
            hint("^[a-z][\\w.]*(?:\\s+[-\\w&]+){3,}$", "commas separate arguments"),
            hint(
                    "^(add|sub|mul|div)\\s+([a-z]\\w*)\\s*,\\s*([^,]+)$",
                    "to change %2 itself, name it twice: %1 %2,%2,%3"));

    public static final Habits ALL = new Habits(OF_LINES, OF_PARTS);

    private PtmlHabits() {}

    private static Habit arithmetic(String sign, String command) {
        return rewrite(DECLARED + "=\\s*" + VALUE + "\\s*" + sign + "\\s*" + VALUE + ";?$", command + " %1,%2,%3", SUM);
    }

    private static Habit change(String sign, String command) {
        return rewrite("^" + NAME + "\\s*" + sign + "=\\s*" + VALUE + ";?$", command + " %1,%1,%2", SUM);
    }
}
