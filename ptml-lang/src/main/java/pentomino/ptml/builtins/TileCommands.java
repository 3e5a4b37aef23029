package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.List;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.nodes.statement.Arguments;
import pentomino.ptml.runtime.video.Tile;
import pentomino.support.words.Topic;

final class TileCommands {
    static final Topic<Command> TOPIC = new Topic<>(
            "The working tile",
            List.of(
                    command("TILE.NEW [glyph,fg,bg]", "Starts a tile with no properties, and no frame or one.")
                            .does(TileCommands::renew),
                    command("TILE.ADD glyph,fg,bg", "Appends a frame.")
                            .does(c -> c.tile().add(c.number(0), c.number(1), c.number(2))),
                    setter("TILE.SETC frame,glyph", "Changes a frame's glyph; the first frame is 0.", Tile.Part.GLYPH),
                    setter("TILE.SETF frame,fg", "Changes its foreground.", Tile.Part.FOREGROUND),
                    setter("TILE.SETB frame,bg", "Changes its background.", Tile.Part.BACKGROUND),
                    command("TILE.COLOR frame,fg,bg", "Changes both its colours.")
                            .does(c -> c.tile().recolour(c.number(0), c.number(1), c.number(2))),
                    getter("TILE.GETC var,frame", "A frame's glyph.", Tile.Part.GLYPH),
                    getter("TILE.GETF var,frame", "Its foreground.", Tile.Part.FOREGROUND),
                    getter("TILE.GETB var,frame", "Its background.", Tile.Part.BACKGROUND),
                    command("TILE.PARSE text", "Starts a tile from frames written as \"65,1,0;66,1,0\".")
                            .does(c -> c.tile().parse(c.text(0))),
                    command("TILE.STORE name", "Keeps a copy under that name.")
                            .does(c -> c.tile().store(c.name(0))),
                    command("TILE.LOAD name", "Takes a kept tile back.")
                            .does(c -> c.tile().load(c.name(0))),
                    command("TILE.SETP property,value", "Sets a property, which travels with the tile.")
                            .does(TileCommands::setProperty),
                    command("TILE.GETP var,property", "A property, or the empty string.")
                            .does(TileCommands::getProperty)));

    private TileCommands() {}

    private static Command setter(String usage, String help, Tile.Part part) {
        return command(usage, help).does(c -> c.tile().change(c.number(0), part, c.number(1)));
    }

    private static Command getter(String usage, String help, Tile.Part part) {
        return command(usage, help).gives(c -> c.tile().get(c.number(1), part));
    }

    private static void renew(Arguments call) {
        if (call.count() == 0) {
            call.tile().clear();
        } else {
            call.tile().renew(call.number(0), call.number(1), call.number(2));
        }
    }

    private static void setProperty(Arguments call) {
        String property = call.text(0);
        if (!property.isEmpty()) {
            call.tile().setProperty(property, call.text(1));
        }
    }

    private static void getProperty(Arguments call) {
        String property = call.text(1);
        if (!property.isEmpty()) {
            call.give(call.tile().property(property));
        }
    }
}
