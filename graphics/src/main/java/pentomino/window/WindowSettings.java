package pentomino.window;

import java.util.OptionalInt;

/**
 * How a window starts.
 *
 * @param scale window pixels for each pixel of the view; if empty, what the device prefers and the desktop has room for
 * @param speed frames as a multiple of the device's own rate, or {@link pentomino.console.Pacer#UNLIMITED}
 */
public record WindowSettings(OptionalInt scale, double speed, boolean showsPerformance) {
    public static final WindowSettings DEFAULT = new WindowSettings(OptionalInt.empty(), 1, false);
}
