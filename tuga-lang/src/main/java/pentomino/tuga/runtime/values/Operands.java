package pentomino.tuga.runtime.values;

/** The real numbers that a command is given. They must not be changed. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record Operands(double[] all) {
    public static final Operands NONE = new Operands(new double[0]);

    /** A number is a list of one, and imaginary parts are dropped. */
    public static Operands of(Object value) {
        return new Operands(
                value instanceof NumberList list && list.size() > 0
                        ? list.reals()
                        : new double[] {Values.realPart(value)});
    }

    public int count() {
        return all.length;
    }

    /** The value, or 0 if there are fewer. */
    public double real(int index) {
        return index < all.length ? all[index] : 0;
    }

    /** The value as a pixel, count or index, or 0 if there are fewer. */
    public int whole(int index) {
        return whole(index, 0);
    }

    public int whole(int index, int otherwise) {
        return index < all.length ? Reals.whole(all[index]) : otherwise;
    }
}
