package pentomino.web.jdk;

import org.teavm.jso.JSBody;

/** The last step of TeaVM's {@code Double.parseDouble}, whose own version is now and then one bit off. */
public final class DoubleSynthesizer {
    private static final int DIGITS_AFTER_POINT = 18;

    private DoubleSynthesizer() {}

    public static double synthesizeDouble(long mantissa, int exponent, boolean negative) {
        return parse((negative ? "-" : "") + Long.toUnsignedString(mantissa) + "e" + (exponent - DIGITS_AFTER_POINT));
    }

    @JSBody(params = "text", script = "return Number(text);")
    private static native double parse(String text);
}
