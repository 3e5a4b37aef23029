package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.List;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.statement.Arguments;
import pentomino.ptml.runtime.video.Palette;
import pentomino.ptml.runtime.video.Tileset;
import pentomino.support.words.Topic;

final class VideoCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "Buffers, colours and glyphs",
            List.of(
                    command(
                                    "BUF.NEW name,columns,rows,layers",
                                    "Makes a buffer in front of the others, or replaces one.")
                            .does(c -> c.video().newBuffer(c.name(0), c.number(1), c.number(2), c.number(3))),
                    command("BUF.SEL name", "Selects a buffer; the first is called default.")
                            .does(c -> c.video().select(c.name(0))),
                    command("BUF.SHOW", "Shows the selected buffer.")
                            .does(c -> c.video().setVisible(true)),
                    command("BUF.HIDE", "Hides it.").does(c -> c.video().setVisible(false)),
                    command("BUF.VIEW x,y,width,height", "Sets the part of the screen that it shows in.")
                            .does(c -> c.video().setView(c.number(0), c.number(1), c.number(2), c.number(3))),
                    command("BUF.SCRL dx,dy", "Scrolls it on by so many cells.")
                            .does(c -> c.video().scroll(c.number(0), c.number(1))),
                    command("BUF.COLS var", "Its columns.")
                            .gives(c -> c.video().selected().columns()),
                    command("BUF.ROWS var", "Its rows.")
                            .gives(c -> c.video().selected().rows()),
                    command("WCOL colour", "Gives the screen's background what that colour is now.")
                            .does(c -> c.video().setBackground(c.number(0))),
                    command("PAL colour,rgb", "Defines a colour, also for tiles already placed.")
                            .does(c -> c.palette().set(c.number(0), c.number(1))),
                    command("PAL.GET var,colour", "A colour's RGB.")
                            .gives(c -> c.palette().get(c.number(1))),
                    getter("PAL.GETR var,colour", "Its red, from 0 to 255.", Palette.Channel.RED),
                    getter("PAL.GETG var,colour", "Its green.", Palette.Channel.GREEN),
                    getter("PAL.GETB var,colour", "Its blue.", Palette.Channel.BLUE),
                    setter("PAL.SETR colour,level", "Sets its red, kept within 0 to 255.", Palette.Channel.RED),
                    setter("PAL.SETG colour,level", "Sets its green.", Palette.Channel.GREEN),
                    setter("PAL.SETB colour,level", "Sets its blue.", Palette.Channel.BLUE),
                    command("PAL.LEN var", "The number of colours, 256.").gives(_ -> Palette.SIZE),
                    command("PAL.CLR", "Makes all colours black.")
                            .does(c -> c.palette().clear()),
                    command("CHR glyph,row,byte", "Defines one row of a glyph; bit 7 is on the left.")
                            .does(c -> c.tileset().setRow(c.number(0), c.number(1), c.number(2))),
                    command("CHRS glyph,b0,b1,b2,b3,b4,b5,b6,b7", "Defines all rows, top first.")
                            .does(c -> c.tileset().set(c.number(0), rows(c))),
                    command("CHR.GETBS var,glyph", "A glyph as 64 characters 0 and 1.")
                            .givesText(c -> c.tileset().bits(c.number(1))),
                    command("CHR.SETBS glyph,bits", "Defines a glyph from such a string.")
                            .does(c -> c.tileset().setBits(c.number(0), c.text(1))),
                    command("CHR.LEN var", "The number of glyphs, at first 256.")
                            .gives(c -> c.tileset().size()),
                    command("CHR.NEWPG [pages]", "Adds 256 blank glyphs for each page.")
                            .does(c -> c.tileset().addPages(c.number(0, 1)))));

    private VideoCommands() {}

    private static Command getter(String usage, String help, Palette.Channel channel) {
        return command(usage, help).gives(c -> c.palette().get(c.number(1), channel));
    }

    private static Command setter(String usage, String help, Palette.Channel channel) {
        return command(usage, help).does(c -> c.palette().set(c.number(0), channel, c.number(1)));
    }

    private static long rows(Arguments call) {
        long pixels = 0;
        for (int row = 1; row <= Tileset.SIDE; row++) {
            pixels = pixels << Tileset.SIDE | (call.number(row) & 0xff);
        }
        return pixels;
    }
}
