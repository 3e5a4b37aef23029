package pentomino.tuga.runtime.video;

import java.util.Arrays;
import pentomino.console.Canvas;
import pentomino.console.FixedScreen;

/** The calculator's screen: a visible page, a hidden one, and the palette through which the visible one is seen. */
public final class TugaScreen extends FixedScreen {
    private final Palette palette = new Palette();
    private Page visible = new Page();
    private Page hidden = new Page();
    private boolean drawsHidden;

    public TugaScreen() {
        super(Page.WIDTH, Page.HEIGHT);
    }

    public Palette palette() {
        return palette;
    }

    public Page visible() {
        return visible;
    }

    public Page hidden() {
        return hidden;
    }

    /** The page that is drawn on. */
    public Page target() {
        return drawsHidden ? hidden : visible;
    }

    public void drawOnHidden(boolean onHidden) {
        drawsHidden = onHidden;
    }

    public void swap() {
        Page shown = hidden;
        hidden = visible;
        visible = shown;
    }

    public void reset() {
        visible.clear(0);
        hidden.clear(0);
        drawsHidden = false;
        palette.useDefault();
    }

    @Override
    public void paint(Canvas canvas) {
        int[] colours = new int[Palette.SIZE];
        Arrays.setAll(colours, i -> palette.shown(i, palette.brightness()));
        byte[] indexes = visible.pixels();
        int[] pixels = canvas.pixels();
        for (int i = 0; i < pixels.length; i++) {
            pixels[i] = colours[indexes[i] & 0xff];
        }
    }
}
