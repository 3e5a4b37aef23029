package pentomino.tuga.runtime.values;

/** The real numbers that a command is given. */
public final class Operands {
    public static final Operands NONE = new Operands(new double[0]);

    private final double[] values;

    private Operands(double[] values) {
        this.values = values;
    }

    /** A number is a list of one, and imaginary parts are dropped. */
    public static Operands of(Object value) {
        return new Operands(
                value instanceof NumberList list && list.size() > 0
                        ? list.reals()
                        : new double[] {Values.realPart(value)});
    }

    public int count() {
        return values.length;
    }

    /** The values themselves, which must not be changed. */
    public double[] all() {
        return values;
    }

    /** The value, or 0 if there are fewer. */
    public double real(int index) {
        return index < values.length ? values[index] : 0;
    }

    /** The value as a pixel, count or index, or 0 if there are fewer. */
    public int whole(int index) {
        return whole(index, 0);
    }

    public int whole(int index, int otherwise) {
        return index < values.length ? Reals.whole(values[index]) : otherwise;
    }
}
