package pentomino.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.glutils.HdpiUtils;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.Placement;

/** Draws the latest picture and the overlays. */
final class Renderer {
    /** Overlays grow by one step for each this many pixels of window width. */
    private static final int WIDTH_PER_OVERLAY_SCALE = 480;

    private static final int MARGIN = Panel.MARGIN;

    private final Window window;
    private final SpriteBatch batch = new SpriteBatch(16);
    private final Map<Panel, CanvasTexture> panelTextures = new HashMap<>();
    private @Nullable CanvasTexture picture;
    private int panelsPaintedForWidth;

    Renderer(Window window) {
        this.window = window;
        batch.disableBlending();
    }

    Placement placement() {
        Window.Look look = window.look();
        return Placement.of(look.width(), look.height(), Gdx.graphics.getWidth(), Gdx.graphics.getHeight());
    }

    void render() {
        int width = Gdx.graphics.getWidth();
        int height = Gdx.graphics.getHeight();
        window.takeNewPicture(this::upload);
        HdpiUtils.glViewport(0, 0, width, height);
        ScreenUtils.clear(0, 0, 0, 1);
        batch.getProjectionMatrix().setToOrtho2D(0, 0, width, height);
        batch.begin();
        if (picture != null) {
            Placement place = placement();
            batch.draw(
                    picture.texture(),
                    place.left(),
                    height - place.top() - place.height(),
                    place.width(),
                    place.height());
        }
        drawPanels(width, height);
        batch.end();
    }

    void dispose() {
        batch.dispose();
        panelTextures.values().forEach(CanvasTexture::dispose);
        if (picture != null) {
            picture.dispose();
        }
    }

    private void upload(Canvas canvas) {
        if (picture != null && picture.fits(canvas)) {
            picture.upload(canvas);
            return;
        }
        if (picture != null) {
            picture.dispose();
        }
        picture = new CanvasTexture(canvas);
    }

    private void drawPanels(int width, int height) {
        List<Panel> panels = window.overlays().panels(width, height);
        for (Panel cached : List.copyOf(panelTextures.keySet())) {
            if (width != panelsPaintedForWidth || !panels.contains(cached)) {
                Objects.requireNonNull(panelTextures.remove(cached)).dispose();
            }
        }
        panelsPaintedForWidth = width;
        for (Panel panel : panels) {
            int scale = panel.scale().orElse(Math.max(1, width / WIDTH_PER_OVERLAY_SCALE));
            Texture texture = panelTextures
                    .computeIfAbsent(panel, key -> new CanvasTexture(key.paint(Panel.columnsIn(width, scale))))
                    .texture();
            int w = texture.getWidth() * scale;
            int h = texture.getHeight() * scale;
            int x = MARGIN + (int) ((width - 2 * MARGIN - w) * panel.place().across);
            int y = MARGIN + (int) ((height - 2 * MARGIN - h) * (1 - panel.place().down));
            batch.draw(texture, x, y, w, h);
        }
    }
}
