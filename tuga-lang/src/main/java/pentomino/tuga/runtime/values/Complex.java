package pentomino.tuga.runtime.values;

/** A complex number. As a value of the language it has an imaginary part other than 0: see {@link #of}. */
public record Complex(double re, double im) {
    private static final int LARGEST_EXACT_EXPONENT = 64;

    /** A {@code Double} if the imaginary part is 0, and otherwise a {@code Complex}. */
    public static Object of(double re, double im) {
        return im == 0 ? (Object) Reals.checked(re) : new Complex(Reals.checked(re), Reals.checked(im));
    }

    /** Any number, seen as a complex one. */
    public static Complex from(Object number) {
        return number instanceof Complex complex ? complex : new Complex(Values.real(number), 0);
    }

    public double magnitude() {
        return StrictMath.hypot(re, im);
    }

    /** The angle in radians. */
    public double direction() {
        return StrictMath.atan2(im, re + 0.0);
    }

    Object value() {
        return of(re, im);
    }

    boolean isSame(Complex other) {
        return Reals.same(re, other.re) && Reals.same(im, other.im);
    }

    Complex plus(Complex other) {
        return new Complex(Reals.add(re, other.re), Reals.add(im, other.im));
    }

    Complex negated() {
        return new Complex(-re, -im);
    }

    Complex times(Complex other) {
        return new Complex(Reals.add(re * other.re, -im * other.im), Reals.add(re * other.im, im * other.re));
    }

    Complex over(Complex other) {
        double size = other.magnitude();
        Complex turned = times(new Complex(Reals.divide(other.re, size), -other.im / size));
        return new Complex(turned.re / size, turned.im / size);
    }

    Complex toThe(Complex exponent) {
        if (re == 0 && im == 0) {
            return new Complex(RealFunctions.power(0, exponent.re), 0);
        }
        Complex result = new Complex(1, 0);
        if (exponent.im == 0 && exponent.re >= 0 && exponent.re <= LARGEST_EXACT_EXPONENT && exponent.re % 1 == 0) {
            for (int i = 0; i < exponent.re; i++) {
                result = result.times(this);
            }
        } else {
            Complex logarithm = exponent.times(new Complex(StrictMath.log(magnitude()), direction()));
            double size = StrictMath.exp(logarithm.re);
            result = new Complex(size * StrictMath.cos(logarithm.im), size * StrictMath.sin(logarithm.im));
        }
        return new Complex(Reals.snap(result.re), Reals.snap(result.im));
    }
}
