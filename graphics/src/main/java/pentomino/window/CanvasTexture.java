package pentomino.window;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import pentomino.console.Canvas;

/** A canvas on the graphics card. */
final class CanvasTexture {
    private final Pixmap pixmap;
    private final Texture texture;

    CanvasTexture(Canvas canvas) {
        pixmap = new Pixmap(canvas.width(), canvas.height(), Pixmap.Format.RGBA8888);
        texture = new Texture(pixmap);
        texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Nearest);
        upload(canvas);
    }

    Texture texture() {
        return texture;
    }

    boolean fits(Canvas canvas) {
        return canvas.width() == pixmap.getWidth() && canvas.height() == pixmap.getHeight();
    }

    void upload(Canvas canvas) {
        IntBuffer rgba =
                pixmap.getPixels().duplicate().order(ByteOrder.BIG_ENDIAN).asIntBuffer();
        for (int rgb : canvas.pixels()) {
            rgba.put(rgb << 8 | 0xff);
        }
        texture.draw(pixmap, 0, 0);
    }

    void dispose() {
        texture.dispose();
        pixmap.dispose();
    }
}
