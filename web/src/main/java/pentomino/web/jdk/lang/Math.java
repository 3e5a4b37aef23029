package pentomino.web.jdk.lang;

import org.teavm.interop.NoSideEffects;
import org.teavm.jso.JSBody;

/** TeaVM's own class rounds halves differently, and its shortcuts give {@code log10(1000) < 3} and no {@code tanh(800)}. */
@SuppressWarnings("JavaLangClash") // it is that class
public final class Math extends IntegerMath {
    private Math() {}

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.sin(x);")
    public static native double sin(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.cos(x);")
    public static native double cos(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.tan(x);")
    public static native double tan(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.asin(x);")
    public static native double asin(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.acos(x);")
    public static native double acos(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.atan(x);")
    public static native double atan(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.sinh(x);")
    public static native double sinh(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.cosh(x);")
    public static native double cosh(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.tanh(x);")
    public static native double tanh(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.exp(x);")
    public static native double exp(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.expm1(x);")
    public static native double expm1(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.log(x);")
    public static native double log(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.log10(x);")
    public static native double log10(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.log1p(x);")
    public static native double log1p(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.sqrt(x);")
    public static native double sqrt(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.cbrt(x);")
    public static native double cbrt(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.floor(x);")
    public static native double floor(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.ceil(x);")
    public static native double ceil(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.abs(x);")
    public static native double abs(double x);

    @NoSideEffects
    @JSBody(params = "x", script = "return Math.sign(x);")
    public static native double signum(double x);

    @NoSideEffects
    @JSBody(
            params = {"a", "b"},
            script = "return Math.atan2(a, b);")
    public static native double atan2(double a, double b);

    @NoSideEffects
    @JSBody(
            params = {"a", "b"},
            script = "return Math.pow(a, b);")
    public static native double pow(double a, double b);

    @NoSideEffects
    @JSBody(
            params = {"a", "b"},
            script = "return Math.hypot(a, b);")
    private static native double roughHypot(double a, double b);

    @NoSideEffects
    @JSBody(
            params = {"a", "b"},
            script = "return Math.min(a, b);")
    public static native double min(double a, double b);

    @NoSideEffects
    @JSBody(
            params = {"a", "b"},
            script = "return Math.max(a, b);")
    public static native double max(double a, double b);

    @JSBody(script = "return Math.random();")
    public static native double random();

    public static double rint(double x) {
        double below = floor(x);
        double rest = x - below;
        double nearest = rest > 0.5 || (rest == 0.5 && below % 2 != 0) ? below + 1 : below;
        return nearest == 0 ? x * 0 : nearest;
    }

    public static long round(double x) {
        if (abs(x) >= 0x1p63) {
            return x < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
        }
        return Double.isNaN(x) ? 0 : (long) (x - floor(x) >= 0.5 ? floor(x) + 1 : floor(x));
    }

    public static double clamp(double value, double lowest, double highest) {
        return min(highest, max(value, lowest));
    }

    public static double copySign(double magnitude, double sign) {
        return sign < 0 || 1 / sign < 0 ? -abs(magnitude) : abs(magnitude);
    }

    public static double toRadians(double degrees) {
        return degrees * (java.lang.Math.PI / 180);
    }

    public static double toDegrees(double radians) {
        return radians * (180 / java.lang.Math.PI);
    }

    /** Rounds as Java does, by fdlibm's way of splitting the squares, since dividing complex numbers goes through here. */
    public static double hypot(double x, double y) {
        double large = max(abs(x), abs(y));
        double small = min(abs(x), abs(y));
        if (!(large < 0x1p500 && small > 0x1p-500)) {
            return roughHypot(x, y);
        }
        double difference = large - small;
        if (difference > small) {
            double high = highHalf(large);
            return sqrt(high * high + (small * small + (large - high) * (large + high)));
        }
        double high = highHalf(2 * large);
        double smallHigh = highHalf(small);
        double rest = high * (small - smallHigh) + (2 * large - high) * small;
        return sqrt(high * smallHigh + (difference * difference + rest));
    }

    private static double highHalf(double value) {
        return Double.longBitsToDouble(Double.doubleToLongBits(value) >> Integer.SIZE << Integer.SIZE);
    }
}
