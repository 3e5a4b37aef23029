package pentomino.tetromino.runtime.memorycode;

import java.util.function.Supplier;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.FixedScreen;
import pentomino.console.Screen;
import pentomino.tetromino.runtime.video.Palette;

/** The first bytes of the row, as the console shows them. */
final class MemoryDevice extends FixedScreen implements Device {
    private static final int MARGIN = 8;
    private static final int ROWS = 12;

    private final String name;
    private final Supplier<byte[]> bytes;

    MemoryDevice(String name, Supplier<byte[]> bytes) {
        super(HexPanel.WIDTH + 2 * MARGIN, ROWS * HexPanel.ROW_HEIGHT + 2 * MARGIN);
        this.name = name;
        this.bytes = bytes;
    }

    @Override
    public Screen screen() {
        return this;
    }

    @Override
    public String title() {
        return "Memory code - " + name;
    }

    @Override
    public boolean opensWindow() {
        return false;
    }

    @Override
    public int scale() {
        return 3;
    }

    @Override
    public void paint(Canvas canvas) {
        canvas.fill(Palette.PANEL);
        HexPanel.paint(canvas, MARGIN, MARGIN, ROWS, bytes.get());
    }
}
