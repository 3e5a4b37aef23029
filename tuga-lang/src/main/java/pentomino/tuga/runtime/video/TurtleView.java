package pentomino.tuga.runtime.video;

import pentomino.console.Canvas;
import pentomino.console.Screen;

/** The screen with an arrowhead over it, at the selected turtle's place and in its heading. */
public record TurtleView(TugaScreen screen, Turtles turtles) implements Screen {
    private static final int GREEN = 0x4ade80;
    private static final double NOSE = 9;
    private static final double WING = 6;
    private static final double WING_DEGREES = 125;

    @Override
    public int width() {
        return screen.width();
    }

    @Override
    public int height() {
        return screen.height();
    }

    @Override
    public void paint(Canvas canvas) {
        screen.paint(canvas);
        // The dark edge keeps it in sight on any colour.
        drawArrowhead(canvas, 1.6, 0);
        drawArrowhead(canvas, 0.7, GREEN);
    }

    private void drawArrowhead(Canvas canvas, double thickness, int colour) {
        Turtle turtle = turtles.selected();
        double x = turtle.column() + 0.5;
        double y = turtle.row() + 0.5;
        double heading = Math.toRadians(turtle.vector()[2]);
        double noseX = x + NOSE * Math.sin(heading);
        double noseY = y - NOSE * Math.cos(heading);
        for (int side = -1; side <= 1; side += 2) {
            double toWing = heading + side * Math.toRadians(WING_DEGREES);
            double wingX = x + WING * Math.sin(toWing);
            double wingY = y - WING * Math.cos(toWing);
            canvas.fillCapsule(noseX, noseY, wingX, wingY, thickness, colour);
            canvas.fillCapsule(x, y, wingX, wingY, thickness, colour);
        }
    }
}
