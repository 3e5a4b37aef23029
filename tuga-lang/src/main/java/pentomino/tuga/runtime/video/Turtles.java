package pentomino.tuga.runtime.video;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The live turtles, and the marks and lines that they leave. */
public final class Turtles {
    public static final int COUNT = 16;

    private final TugaScreen screen;
    private final Sprites sprites;
    private final @Nullable Turtle[] turtles = new Turtle[COUNT];

    /** In the order of their indexes. */
    private Turtle[] live = {};

    private int selected;
    private boolean autoDraw;

    public Turtles(TugaScreen screen, Sprites sprites) {
        this.screen = screen;
        this.sprites = sprites;
        reset();
    }

    public Turtle selected() {
        return Objects.requireNonNull(turtles[selected]);
    }

    public int selectedIndex() {
        return selected;
    }

    public void select(int index) {
        selected = index;
        if (turtles[index] == null) {
            renewSelected();
        }
    }

    public void renewSelected() {
        turtles[selected] = new Turtle();
        live = Arrays.stream(turtles).filter(Objects::nonNull).toArray(Turtle[]::new);
    }

    public void setAutoDraw(boolean on) {
        autoDraw = on;
    }

    /** What the selected turtle draws shapes with. */
    public Rasterizer rasterizer() {
        return selected().rasterizer(screen.target());
    }

    public void forward(double distance) {
        selected().forward(distance, pageForLines());
    }

    public void moveBy(double across, double down) {
        selected().moveBy(across, down, pageForLines());
    }

    public void moveTo(double x, double y) {
        selected().moveTo(x, y, pageForLines());
    }

    public void markSelected() {
        selected().mark(screen.target(), sprites);
    }

    /**
     * Marks every turtle, as is due after each command. Marking twice changes nothing, so commands that touch neither
     * turtles, pages nor sprites leave it out.
     */
    public void markAll() {
        if (autoDraw) {
            for (Turtle turtle : live) {
                turtle.mark(screen.target(), sprites);
            }
        }
    }

    public boolean hasMoving() {
        for (Turtle turtle : live) {
            if (turtle.speed() != 0) {
                return true;
            }
        }
        return false;
    }

    /** Moves each turtle by its speed, as at the end of a frame. */
    public void drift() {
        if (hasMoving()) {
            for (Turtle turtle : live) {
                if (turtle.speed() != 0) {
                    turtle.forward(turtle.speed(), pageForLines());
                }
            }
            markAll();
        }
    }

    public Map<String, Object> state() {
        Map<String, Object> state = new LinkedHashMap<>();
        for (int i = 0; i < COUNT; i++) {
            Turtle turtle = turtles[i];
            if (turtle != null) {
                state.put(Integer.toString(i), turtle.state());
            }
        }
        return state;
    }

    public void reset() {
        Arrays.fill(turtles, null);
        autoDraw = true;
        select(0);
    }

    private @Nullable Page pageForLines() {
        return autoDraw ? screen.target() : null;
    }
}
