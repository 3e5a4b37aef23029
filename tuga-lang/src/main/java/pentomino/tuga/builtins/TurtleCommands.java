package pentomino.tuga.builtins;

import java.util.List;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Operands;
import pentomino.tuga.runtime.video.Turtles;

/** The commands that set up and move turtles. */
final class TurtleCommands {
    static final List<Command> ALL = List.of(
            Command.named("FORWARD")
                    .shorthands("^")
                    .takes("[distance]", "{dx,dy")
                    .help("moves ahead, or across and down whatever the angle")
                    .draws(TurtleCommands::forward),
            Command.named("MOVE")
                    .shorthands("π", "pi")
                    .needs(2, "{x,y")
                    .help("moves to a place")
                    .draws((m, v) -> m.turtles().moveTo(v.real(0), v.real(1))),
            Command.named("LEFT")
                    .shorthands("(", "LEFT")
                    .takes("[degrees]")
                    .help("turns anticlockwise")
                    .acts((m, v) -> m.turtle().turn(-v.real(0))),
            Command.named("RIGHT")
                    .shorthands(")", "RIGHT")
                    .takes("[degrees]")
                    .help("turns clockwise")
                    .acts((m, v) -> m.turtle().turn(v.real(0))),
            Command.named("ANGLE")
                    .shorthands("∠", "angle", "angle(", "|<")
                    .takes("[degrees]")
                    .help("sets the heading: 0 is up and 90 is right")
                    .acts((m, v) -> m.turtle().setAngle(v.real(0))),
            Command.named("COLOR")
                    .shorthands("𝑖", "i", "[i]")
                    .takes("[index]")
                    .help("sets the colour, modulo 256")
                    .draws((m, v) -> m.turtle().setColour(v.real(0))),
            Command.named("PEN")
                    .takes("[state]")
                    .help("above 0 draws lines, 0 is up, and below 0 shows the turtle's sprite")
                    .draws((m, v) -> m.turtle().setPen(v.real(0))),
            Command.named("WRAP")
                    .takes("[state]")
                    .help("above 0, a turtle that leaves the screen comes back on the other side")
                    .acts((m, v) -> m.turtle().setWrap(v.real(0))),
            Command.named("SPEED")
                    .shorthands("'")
                    .takes("[distance]")
                    .help("makes the turtle move this far at the end of each frame")
                    .acts(TurtleCommands::speed),
            Command.named("TURTLE")
                    .shorthands("X")
                    .takes("[number]")
                    .bounded("a turtle's number", 0, Turtles.COUNT - 1)
                    .help("selects turtle 0 to 15, which comes alive if it is new")
                    .draws((m, v) -> m.turtles().select(v.whole(0))),
            Command.named("INIT")
                    .help("makes the turtle new: at the centre, heading up, colour 255, pen 1 and wrap 1")
                    .draws((m, _) -> m.turtles().renewSelected()),
            Command.named("AUTODRAW")
                    .takes("[state]")
                    .help("0 stops turtles from leaving lines and marks; any other value lets them again")
                    .draws((m, v) -> m.turtles().setAutoDraw(v.real(0) != 0)),
            Command.named("DRAW")
                    .help("marks the turtle now, by its pixel or its sprite")
                    .draws((m, _) -> m.turtles().markSelected()));

    private TurtleCommands() {}

    private static void forward(TugaMachine machine, Operands values) {
        if (values.count() >= 2) {
            machine.turtles().moveBy(values.real(0), values.real(1));
        } else {
            machine.turtles().forward(values.real(0));
        }
    }

    private static void speed(TugaMachine machine, Operands values) {
        machine.frames().reportCommands();
        machine.turtle().setSpeed(values.real(0));
    }
}
