package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.List;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.statement.Arguments;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.Printf;
import pentomino.ptml.runtime.values.Strings;
import pentomino.support.words.Topic;

final class StringCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Strings",
            List.of(
                    command("STR.LEN var,text", "The number of bytes.")
                            .gives(c -> c.characters(1).length()),
                    command("STR.CAT var,text,more", "The one after the other.")
                            .givesText(c -> Strings.concat(c.characters(1), c.characters(2))),
                    command("STR.REPT var,count,text", "The text so many times.")
                            .givesText(c -> Strings.repeat(c.number(1), c.text(2))),
                    command("STR.SUB var,text,begin,end", "From begin to just before end, both kept within the text.")
                            .givesText(c -> Strings.slice(c.characters(1), c.number(2), c.number(3))),
                    command("STR.TRIM var,text", "Without outer blanks.")
                            .givesText(c -> Bytes.trimLong(c.characters(1))),
                    command("STR.UCASE var,text", "In upper case.").givesText(c -> Bytes.upper(c.text(1))),
                    command("STR.LCASE var,text", "In lower case.").givesText(c -> Bytes.lower(c.text(1))),
                    command("STR.REPL var,text,old,new", "With each old replaced; empty if old is empty.")
                            .givesText(c -> Strings.replace(c.text(1), c.text(2), c.text(3))),
                    command("STR.AT var,text,index", "The code of one byte.")
                            .gives(c -> Strings.codeAt(c.characters(1), c.number(2))),
                    command(
                                    "STR.IX var,text,byte",
                                    "Where a byte first is, or -1. A string literal gives its first byte.")
                            .gives(c -> Strings.find(c.characters(1), String.valueOf(c.oneByte(2)))),
                    command("STR.SPLIT array,text,byte", "Makes an array of the pieces, without an empty last one.")
                            .does(StringCommands::split),
                    command("STR.START var,text,part", "1 if the text starts so, in any letter case, and else 0.")
                            .tests(c -> Strings.hasAt(c.characters(1), 0, c.text(2))),
                    command("STR.END var,text,part", "1 if it ends so, in any letter case.")
                            .tests(c -> Strings.hasAt(
                                    c.characters(1),
                                    c.characters(1).length() - c.text(2).length(),
                                    c.text(2))),
                    command("STR.HAS var,text,part", "1 if it holds exactly that part.")
                            .tests(c -> Strings.find(c.characters(1), c.text(2)) >= 0),
                    command("STR.FMT var,format,x", "As C's printf, with one of %d %i %u %x %X %o %c.")
                            .givesText(c -> Printf.format(c.text(1), c.number(2)))));

    private StringCommands() {}

    private static void split(Arguments call) {
        String text = call.text(1);
        char separator = call.oneByte(2);
        ValueArray pieces = call.array(0);
        pieces.create(0);
        Bytes.split(text, separator, pieces::push);
    }
}
