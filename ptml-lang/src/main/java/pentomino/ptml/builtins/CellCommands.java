package pentomino.ptml.builtins;

import static pentomino.ptml.nodes.Command.command;

import java.util.List;
import java.util.stream.Stream;
import pentomino.ptml.nodes.Command;
import pentomino.ptml.runtime.video.DrawCommand;
import pentomino.support.words.Topic;

final class CellCommands {
    private record Direction(String letters, String words, int dx, int dy) {}

    private static final List<Direction> DIRECTIONS = List.of(
            new Direction("R", "right", 1, 0),
            new Direction("L", "left", -1, 0),
            new Direction("U", "up", 0, -1),
            new Direction("D", "down", 0, 1),
            new Direction("UR", "up and right", 1, -1),
            new Direction("UL", "up and left", -1, -1),
            new Direction("DR", "down and right", 1, 1),
            new Direction("DL", "down and left", -1, 1));

    static final Topic<Command> TOPIC = new Topic<>(
            "The cursor and cells",
            Stream.of(cursor(), walks(), cells(), lines()).flatMap(List::stream).toList());

    private CellCommands() {}

    private static List<Command> cursor() {
        return List.of(
                command("LAYER layer", "Takes the cursor to a layer; 0 is at the back.")
                        .does(c -> c.cursor().selectLayer(c.number(0))),
                command("LOCATE x,y", "Places the cursor, which may be outside the buffer.")
                        .does(c -> c.cursor().locate(c.number(0), c.number(1))),
                command("CSR.X x", "Sets its column.")
                        .does(c -> c.cursor().locate(c.number(0), c.cursor().y())),
                command("CSR.Y y", "Sets its row.")
                        .does(c -> c.cursor().locate(c.cursor().x(), c.number(0))),
                command("CSR.MOV dx,dy", "Moves it.").does(c -> c.cursor().move(c.number(0), c.number(1))),
                command("CSR.GETX var", "Its column.").gives(c -> c.cursor().x()),
                command("CSR.GETY var", "Its row.").gives(c -> c.cursor().y()));
    }

    private static List<Command> walks() {
        return DIRECTIONS.stream()
                .map(way -> command("CSR." + way.letters + " [steps]", "Moves it " + way.words + ", by 1 unless told.")
                        .does(c -> c.cursor().walk(way.dx, way.dy, c.number(0, 1))))
                .toList();
    }

    private static List<Command> cells() {
        return List.of(
                command("TRON", "Makes later writes transparent: their background is not drawn.")
                        .does(c -> c.cursor().setTransparent(true)),
                command("TROFF", "Makes later writes opaque.")
                        .does(c -> c.cursor().setTransparent(false)),
                command("PUT", "Writes the working tile at the cursor.")
                        .does(c -> c.cursor().put()),
                command("GET", "Makes the cell's tile the working tile; outside the buffer, does nothing.")
                        .does(c -> c.cursor().get()),
                command("DEL", "Empties the cell.").does(c -> c.cursor().delete()),
                command("RECT x,y,width,height", "Writes the working tile over a rectangle.")
                        .does(c -> c.cursor().fill(c.number(0), c.number(1), c.number(2), c.number(3))),
                command("FILL", "Writes it over the layer.")
                        .does(c -> c.cursor().fillLayer()),
                command("CLR x,y,width,height", "Empties a rectangle.")
                        .does(c -> c.cursor().clear(c.number(0), c.number(1), c.number(2), c.number(3))),
                command("CLL", "Empties the layer.").does(c -> c.cursor().clearLayer()),
                command("CLS", "Empties all layers, and places the cursor at 0,0.")
                        .does(c -> c.cursor().clearBuffer()),
                command("MOV dx,dy", "Moves the cell's tile, and not the cursor.")
                        .does(c -> c.cursor().moveCell(c.number(0), c.number(1))),
                command("MOVB x,y,width,height,dx,dy", "Moves a rectangle, whose cells take the present transparency.")
                        .does(c -> c.cursor()
                                .moveBlock(
                                        c.number(0), c.number(1), c.number(2), c.number(3), c.number(4), c.number(5))),
                command("DRAW words", "Follows words such as \"C35 F2 X1 Y1 P R5 D3\".")
                        .does(c -> DrawCommand.draw(c.cursor(), c.text(0))));
    }

    private static List<Command> lines() {
        return DIRECTIONS.stream()
                .map(way -> command(
                                "PUT." + way.letters + " [steps]", "PUT here, and after each step " + way.words + ".")
                        .does(c -> c.cursor().putLine(way.dx, way.dy, c.number(0, 1))))
                .toList();
    }
}
