package pentomino.tuga.builtins;

import java.util.List;
import java.util.function.Consumer;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.check.Form;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.parser.CommandWord.Reading;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Operands;
import pentomino.tuga.runtime.video.ByteGrid;
import pentomino.tuga.runtime.video.HexData;
import pentomino.tuga.runtime.video.Sprites;

/** The commands that define and draw sprites and the map. */
final class SpriteCommands {
    static final List<Command> ALL = List.of(
            Command.named("DEFSPRITE")
                    .shorthands("=")
                    .reads(Reading.STRING, Form.STRING, "\"number,width,HEX", "\"HEX")
                    .help(
                            "defines a sprite row by row, two hex digits a pixel; hex alone fills that of the latest SIZESPRITE")
                    .loads(SpriteCommands::sprite),
            Command.named("SIZESPRITE")
                    .needs(3, "{number,width,height")
                    .bounded("a sprite's number", 0, Sprites.COUNT - 1)
                    .bounded("a sprite's width", 1, Sprites.LONGEST_SIDE)
                    .bounded("a sprite's height", 1, Sprites.LONGEST_SIDE)
                    .help("defines a sprite of colour 0")
                    .draws((m, v) -> m.sprites().defineBlank(v.whole(0), v.whole(1), v.whole(2))),
            Command.named("LOADSPRITES")
                    .reads(Reading.STRING, Form.STRING, "\"NAME", "\"first,NAME")
                    .help("reads sprites from `NAME.8xv`, where each is a width, a height and its pixels")
                    .namesFile(text -> AppVar.of(text).name())
                    .loads(text -> AppVar.of(text)::load),
            Command.named("SPRITE")
                    .shorthands("ʳ", "^r", "^^r")
                    .takes("[number]", "{number,x,y")
                    .help("gives the turtle a sprite, or draws one at a place")
                    .draws(SpriteCommands::useSprite),
            Command.named("SCALE")
                    .needs(1, "{across,down")
                    .bounded("a scale", 1, Integer.MAX_VALUE)
                    .bounded("a scale", 1, Integer.MAX_VALUE)
                    .help("enlarges the turtle's sprite by whole factors; one value sets both")
                    .draws((m, v) -> m.turtle().setScale(v.whole(0), v.whole(1, v.whole(0)))),
            Command.named("DEFTILEMAP")
                    .shorthands("≠", "!=")
                    .reads(Reading.STRING, Form.STRING, "\"width,HEX")
                    .help("defines the map row by row; each byte is a sprite's number")
                    .loads(SpriteCommands::map),
            Command.named("TILEMAP")
                    .needs(2, "{x,y", "{x,y,column,row,columns,rows")
                    .help("draws the map, or a part of it, on a grid of the size of sprite 0")
                    .draws((m, v) -> m.sprites().drawMap(m.screen().target(), v)));

    /** The argument of LOADSPRITES. */
    private record AppVar(int first, String name) {
        static AppVar of(String text) {
            int comma = text.indexOf(',');
            int first =
                    comma < 0 ? 0 : HexData.number(text.substring(0, comma), "a sprite's number", 0, Sprites.COUNT - 1);
            return new AppVar(first, FileFinder.checkedName(HexData.trimmed(text.substring(comma + 1))));
        }

        void load(TugaMachine machine) {
            machine.sprites().load(first, machine.fileAccess().appVar(name), name);
        }
    }

    private SpriteCommands() {}

    private static Consumer<TugaMachine> sprite(String text) {
        HexData data = new HexData(text);
        if (data.isBare()) {
            byte[] pixels = data.bytes();
            return machine -> machine.sprites().overwrite(pixels);
        }
        int number = data.spriteNumber();
        ByteGrid sprite = data.sprite();
        return machine -> machine.sprites().define(number, sprite);
    }

    private static Consumer<TugaMachine> map(String text) {
        ByteGrid map = new HexData(text).map();
        return machine -> machine.sprites().defineMap(map);
    }

    private static void useSprite(TugaMachine machine, Operands values) {
        if (values.count() >= 3) {
            machine.sprites().draw(machine.screen().target(), values.whole(0), values.whole(1), values.whole(2), 1, 1);
        } else {
            machine.turtle().setSprite(values.whole(0));
        }
    }
}
