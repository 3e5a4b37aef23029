package pentomino.tuga.builtins;

import java.util.List;
import pentomino.tuga.check.Form;
import pentomino.tuga.nodes.Command;
import pentomino.tuga.parser.CommandWord.Reading;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Formatting;
import pentomino.tuga.runtime.values.StringFunctions;
import pentomino.tuga.runtime.video.Rasterizer;

/** The commands for shapes, text and the two pages. */
final class DrawingCommands {
    static final List<Command> ALL = List.of(
            Command.named("CLEAR")
                    .takes("[index]")
                    .help("fills the page with a colour")
                    .draws((m, v) -> m.screen().target().clear(v.whole(0))),
            Command.named("FILL")
                    .help("floods the area of one colour at the turtle")
                    .draws((m, _) -> m.turtles()
                            .rasterizer()
                            .flood(m.turtle().column(), m.turtle().row())),
            Command.named("LINE")
                    .needs(4, "{x1,y1,x2,y2")
                    .help("draws a line, whatever the pen")
                    .draws((m, v) -> m.turtles().rasterizer().line(v.whole(0), v.whole(1), v.whole(2), v.whole(3))),
            Command.named("RECT")
                    .needs(2, "{w,h", "{x,y,w,h")
                    .help(
                            "draws a rectangle from its top left corner, by default the turtle; an outline if the pen is 0")
                    .draws(placed(Rasterizer::rectangle)),
            Command.named("CIRCLE")
                    .takes("[radius]")
                    .help("draws a circle about the turtle, by default of radius 1; an outline if the pen is 0")
                    .draws((m, v) -> m.turtles()
                            .rasterizer()
                            .circle(m.turtle().column(), m.turtle().row(), v.whole(0, 1))),
            Command.named("ELLIPSE")
                    .needs(2, "{a,b", "{x,y,a,b")
                    .help(
                            "draws an ellipse with radii a across and b down, by default about the turtle; an outline if the pen is 0")
                    .draws(placed(Rasterizer::ellipse)),
            Command.named("TEXT")
                    .reads(Reading.STRING, Form.STRING, "\"text", "value")
                    .help("writes in 8 by 8 cells on colour 0, with the turtle at the top left")
                    .builds(line -> line.drawingWith(line.string(), DrawingCommands::text)),
            Command.named("DRAWSCREEN")
                    .help("draws on the visible page from now on, as at the start")
                    .draws((m, _) -> m.screen().drawOnHidden(false)),
            Command.named("DRAWBUFFER")
                    .help("draws on the hidden page from now on")
                    .draws((m, _) -> m.screen().drawOnHidden(true)),
            Command.named("SWAPDRAW")
                    .help("exchanges the two pages' pictures, and ends the frame")
                    .acts((m, _) -> swap(m)),
            Command.named("BLITSCREEN")
                    .help("copies the visible page to the hidden one")
                    .draws((m, _) -> m.screen().hidden().copyFrom(m.screen().visible())),
            Command.named("BLITBUFFER")
                    .help("copies the hidden page to the visible one")
                    .draws((m, _) -> m.screen().visible().copyFrom(m.screen().hidden())),
            Command.named("FPS", "PERF")
                    .takes("[state]")
                    .help("shows the commands a second over the window, unless the value is 0")
                    .acts((m, v) -> m.device().showRate(v.real(0) != 0)));

    private interface Shape {
        void draw(Rasterizer rasterizer, int x, int y, int across, int down);
    }

    private DrawingCommands() {}

    /** A shape that is at the turtle, unless its place comes before its size. */
    private static Command.Action placed(Shape shape) {
        return (m, v) -> {
            if (v.count() >= 4) {
                shape.draw(m.turtles().rasterizer(), v.whole(0), v.whole(1), v.whole(2), v.whole(3));
            } else {
                shape.draw(
                        m.turtles().rasterizer(),
                        m.turtle().column(),
                        m.turtle().row(),
                        v.whole(0),
                        v.whole(1));
            }
        };
    }

    private static void text(TugaMachine machine, Object value) {
        machine.drawText(StringFunctions.checked(Formatting.show(value)));
    }

    private static void swap(TugaMachine machine) {
        machine.screen().swap();
        machine.turtles().markAll();
        machine.frames().endFrameNow();
    }
}
