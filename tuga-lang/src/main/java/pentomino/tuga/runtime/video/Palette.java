package pentomino.tuga.runtime.video;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** 256 colours of three 5-bit channels, and the brightness at which they are shown. Any change restores that. */
public final class Palette {
    public static final int SIZE = 256;
    public static final int FULL_BRIGHTNESS = 255;

    private static final int CHANNEL = 31;
    private static final int HUES_PER_SECTOR = 43;

    private final int[] entries = new int[SIZE];
    private int brightness;

    public Palette() {
        useDefault();
    }

    /** An entry from 8-bit channels. */
    public static int rgb(int red, int green, int blue) {
        return (red >> 3) << 10 | (green >> 3) << 5 | blue >> 3;
    }

    /** An entry from a hue, saturation and value, each up to 255. */
    public static int hsv(int hue, int saturation, int value) {
        if (saturation == 0) {
            return rgb(value, value, value);
        }
        int along = 6 * (hue % HUES_PER_SECTOR);
        int low = (value * (255 - saturation)) >> 8;
        int falling = (value * (255 - ((saturation * along) >> 8))) >> 8;
        int rising = (value * (255 - ((saturation * (255 - along)) >> 8))) >> 8;
        return switch (hue / HUES_PER_SECTOR) {
            case 0 -> rgb(value, rising, low);
            case 1 -> rgb(falling, value, low);
            case 2 -> rgb(low, value, rising);
            case 3 -> rgb(low, falling, value);
            case 4 -> rgb(rising, low, value);
            default -> rgb(value, low, falling);
        };
    }

    public void useDefault() {
        define(SIZE, i -> (i >> 3) << 10 | ((i & 7) << 2 | i >> 6) << 5 | (i & CHANNEL));
    }

    /** Sets the first entries. */
    public void define(int count, IntUnaryOperator entry) {
        for (int i = 0; i < Math.min(count, SIZE); i++) {
            entries[i] = entry.applyAsInt(i);
        }
        brightness = FULL_BRIGHTNESS;
    }

    /** Sets all entries but the first, from one end or the other. */
    public void useRamp(boolean reversed, IntUnaryOperator entry) {
        for (int k = 0; k < SIZE - 1; k++) {
            entries[reversed ? SIZE - 1 - k : k + 1] = entry.applyAsInt(k);
        }
        brightness = FULL_BRIGHTNESS;
    }

    public void rotate(int start, int amount, int longest) {
        int length = Math.min(longest, SIZE - start);
        if (length > 0) {
            int[] old = Arrays.copyOfRange(entries, start, start + length);
            int cut = Math.floorMod(amount, length);
            System.arraycopy(old, cut, entries, start, length - cut);
            System.arraycopy(old, 0, entries, start + length - cut, cut);
        }
        brightness = FULL_BRIGHTNESS;
    }

    public int brightness() {
        return brightness;
    }

    public void setBrightness(int brightness) {
        this.brightness = brightness;
    }

    /** An entry as 0xRRGGBB at some brightness. */
    public int shown(int index, int level) {
        int colour = 0;
        for (int shift = 10; shift >= 0; shift -= 5) {
            int channel = ((entries[index] >> shift & CHANNEL) * level + 128) >> 8;
            colour = colour << 8 | channel << 3 | channel >> 2;
        }
        return colour;
    }
}
