package pentomino.tuga.runtime.video;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.values.ForeignValues;
import pentomino.tuga.runtime.values.Reals;

/** One turtle. Angle 0 is up, angles grow clockwise, and y grows downward. */
public final class Turtle {
    /** The values that PUSHVEC pushes. */
    public static final int VECTOR_LENGTH = 6;

    private static final int FULL_TURN = 360;

    private double x = Page.WIDTH / 2.0;
    private double y = Page.HEIGHT / 2.0;
    private double angle;
    private double colour = Palette.SIZE - 1;
    private double pen = 1;
    private double wrap = 1;
    private double speed;
    private int sprite;
    private int scaleX = 1;
    private int scaleY = 1;

    public int column() {
        return Reals.whole(x);
    }

    public int row() {
        return Reals.whole(y);
    }

    public void setAngle(double degrees) {
        angle = Reals.modulo(Reals.snap(degrees), FULL_TURN);
    }

    public void turn(double degrees) {
        setAngle(angle + degrees);
    }

    public void setColour(double index) {
        colour = Reals.modulo(Reals.snap(index), Palette.SIZE);
    }

    public void setPen(double pen) {
        this.pen = pen;
    }

    public void setWrap(double wrap) {
        this.wrap = wrap;
    }

    public void setSpeed(double speed) {
        this.speed = speed;
    }

    public void setSprite(int number) {
        sprite = Math.floorMod(number, Sprites.COUNT);
    }

    public void setScale(int across, int down) {
        scaleX = across;
        scaleY = down;
    }

    public double[] vector() {
        return new double[] {x, y, angle, colour, pen, wrap};
    }

    public void restore(double[] vector) {
        x = vector[0];
        y = vector[1];
        setAngle(vector[2]);
        setColour(vector[3]);
        pen = vector[4];
        wrap = vector[5];
    }

    double speed() {
        return speed;
    }

    Rasterizer rasterizer(Page page) {
        return new Rasterizer(page, Reals.whole(colour), pen != 0);
    }

    void forward(double distance, @Nullable Page page) {
        double radians = Math.toRadians(angle);
        moveBy(distance * StrictMath.sin(radians), -distance * StrictMath.cos(radians), page);
    }

    void moveBy(double across, double down, @Nullable Page page) {
        moveTo(x + across, y + down, page);
    }

    /** Leaves a line on the page, if there is one and the pen is down. A move that wraps is drawn on both sides. */
    void moveTo(double newX, double newY, @Nullable Page page) {
        double fromX = x;
        double fromY = y;
        double toX = Reals.snap(newX);
        double toY = Reals.snap(newY);
        line(page, fromX, fromY, toX, toY);
        x = wrap > 0 ? Reals.modulo(toX, Page.WIDTH) : toX;
        y = wrap > 0 ? Reals.modulo(toY, Page.HEIGHT) : toY;
        if (x != toX || y != toY) {
            line(page, beforeWrap(fromX, toX, x, Page.WIDTH), beforeWrap(fromY, toY, y, Page.HEIGHT), x, y);
        }
    }

    void mark(Page page, Sprites sprites) {
        if (pen > 0) {
            page.set(column(), row(), Reals.whole(colour));
        } else if (pen < 0) {
            sprites.draw(page, sprite, column(), row(), scaleX, scaleY);
        }
    }

    Map<String, Object> state() {
        List<String> names = List.of("x", "y", "angle", "color", "pen", "wrap", "speed", "sprite");
        double[] values = {x, y, angle, colour, pen, wrap, speed, sprite};
        Map<String, Object> state = new LinkedHashMap<>();
        for (int i = 0; i < values.length; i++) {
            state.put(names.get(i), ForeignValues.number(values[i]));
        }
        return state;
    }

    /** Where a move starts, as seen from the side of the screen on which it ends. */
    private static double beforeWrap(double from, double to, double wrapped, int size) {
        return wrapped == to ? from : Reals.modulo(from, size) + (wrapped < to ? -size : size);
    }

    private void line(@Nullable Page page, double x0, double y0, double x1, double y1) {
        if (page != null && pen > 0) {
            rasterizer(page).line(Reals.whole(x0), Reals.whole(y0), Reals.whole(x1), Reals.whole(y1));
        }
    }
}
