package pentomino.web.jdk;

import org.teavm.jso.JSBody;

/** The digits behind TeaVM's {@code Double.toString}. Its own are not always the shortest; JavaScript's are, like Java's. */
public final class DoubleAnalyzer {
    private static final int DIGITS = 18;

    private DoubleAnalyzer() {}

    public static final class Result {
        public long mantissa;
        public int exponent;
        public boolean sign;
    }

    public static void analyze(double value, Result result) {
        String text = exponential(value);
        String digits = text.substring(0, text.indexOf('e')).replace(".", "");
        result.sign = Double.doubleToLongBits(value) < 0;
        result.mantissa = Long.parseLong(digits + "0".repeat(DIGITS - digits.length()));
        result.exponent = fastIntLog10(value);
    }

    public static int fastIntLog10(double value) {
        String text = exponential(value);
        return Integer.parseInt(text.substring(text.indexOf('e') + 1));
    }

    @JSBody(params = "value", script = "return Math.abs(value).toExponential();")
    private static native String exponential(double value);
}
