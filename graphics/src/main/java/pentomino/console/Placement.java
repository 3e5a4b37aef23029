package pentomino.console;

/** Where a view lies in a window or a recording: centred, and enlarged by a whole number unless it has to shrink. */
public record Placement(int left, int top, int width, int height, double scale) {
    public static Placement of(int viewWidth, int viewHeight, int windowWidth, int windowHeight) {
        double fit = Math.min((double) windowWidth / viewWidth, (double) windowHeight / viewHeight);
        double scale = fit >= 1 ? Math.floor(fit) : fit;
        int width = Math.max(1, (int) Math.round(viewWidth * scale));
        int height = Math.max(1, (int) Math.round(viewHeight * scale));
        return new Placement((windowWidth - width) / 2, (windowHeight - height) / 2, width, height, scale);
    }

    public int viewX(int windowX) {
        return (int) Math.floor((windowX - left) / scale);
    }

    public int viewY(int windowY) {
        return (int) Math.floor((windowY - top) / scale);
    }
}
