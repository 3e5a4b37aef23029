package pentomino.web.jdk.lang;

/** The whole-number half of {@link Math}. An {@code int} never goes through {@code long}, which is a BigInt in JavaScript. */
class IntegerMath {
    IntegerMath() {}

    public static int min(int a, int b) {
        return a < b ? a : b;
    }

    public static long min(long a, long b) {
        return a < b ? a : b;
    }

    public static int max(int a, int b) {
        return a > b ? a : b;
    }

    public static long max(long a, long b) {
        return a > b ? a : b;
    }

    public static int abs(int value) {
        return value < 0 ? -value : value;
    }

    public static long abs(long value) {
        return value < 0 ? -value : value;
    }

    public static int clamp(long value, int lowest, int highest) {
        return (int) clamp(value, (long) lowest, (long) highest);
    }

    public static long clamp(long value, long lowest, long highest) {
        return min(highest, max(value, lowest));
    }

    public static int floorDiv(int a, int b) {
        return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b;
    }

    public static long floorDiv(long a, int b) {
        return floorDiv(a, (long) b);
    }

    public static long floorDiv(long a, long b) {
        return (a ^ b) < 0 && a % b != 0 ? a / b - 1 : a / b;
    }

    public static int ceilDiv(int a, int b) {
        return (a ^ b) >= 0 && a % b != 0 ? a / b + 1 : a / b;
    }

    public static long ceilDiv(long a, int b) {
        return ceilDiv(a, (long) b);
    }

    public static long ceilDiv(long a, long b) {
        return (a ^ b) >= 0 && a % b != 0 ? a / b + 1 : a / b;
    }

    public static int floorMod(int a, int b) {
        return (a ^ b) < 0 && a % b != 0 ? a % b + b : a % b;
    }

    public static int floorMod(long a, int b) {
        return (int) floorMod(a, (long) b);
    }

    public static long floorMod(long a, long b) {
        return (a ^ b) < 0 && a % b != 0 ? a % b + b : a % b;
    }

    public static int addExact(int a, int b) {
        return exact((double) a + b);
    }

    public static int subtractExact(int a, int b) {
        return exact((double) a - b);
    }

    public static int multiplyExact(int a, int b) {
        return exact((double) a * b);
    }

    public static int negateExact(int value) {
        return subtractExact(0, value);
    }

    public static int toIntExact(long value) {
        return exact((double) value);
    }

    public static long addExact(long a, long b) {
        long sum = a + b;
        return unlessOverflown(sum, (sum < a) != (b < 0));
    }

    public static long subtractExact(long a, long b) {
        long difference = a - b;
        return unlessOverflown(difference, (difference > a) != (b < 0));
    }

    public static long multiplyExact(long a, int b) {
        return multiplyExact(a, (long) b);
    }

    public static long multiplyExact(long a, long b) {
        long product = a * b;
        return unlessOverflown(product, b != 0 && (product / b != a || (a == Long.MIN_VALUE && b == -1)));
    }

    public static long negateExact(long value) {
        return subtractExact(0, value);
    }

    public static long divideExact(long a, long b) {
        return b == -1 ? negateExact(a) : a / b;
    }

    private static int exact(double value) {
        if (value < Integer.MIN_VALUE || value > Integer.MAX_VALUE) {
            throw new ArithmeticException("integer overflow");
        }
        return (int) value;
    }

    private static long unlessOverflown(long value, boolean overflown) {
        if (overflown) {
            throw new ArithmeticException("long overflow");
        }
        return value;
    }
}
