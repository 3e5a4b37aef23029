package pentomino.ptml.runtime.values;

import pentomino.ptml.parser.Bytes;
import pentomino.support.errors.ProgramError;

/** C's {@code printf} for one 32-bit number. */
public final class Printf {
    private static final int MOST_DIGITS = 3;
    private static final int ABSENT = -1;

    private final String format;
    private int position;

    private Printf(String format) {
        this.format = format;
    }

    public static String format(String format, int number) {
        return new Printf(format).apply(number);
    }

    private String apply(int number) {
        StringBuilder result = new StringBuilder();
        boolean converted = false;
        while (position < format.length()) {
            char c = format.charAt(position++);
            if (c != '%' || take('%')) {
                result.append(c);
            } else if (converted) {
                throw invalid();
            } else {
                result.append(conversion(number));
                converted = true;
            }
        }
        MemoryBudget.checkLength(result.length());
        return result.toString();
    }

    private String conversion(int number) {
        int start = position;
        while ("-+0# ".indexOf(peek()) >= 0) {
            position++;
        }
        String flags = format.substring(start, position);
        int width = count();
        int precision = take('.') ? count() : ABSENT;
        char type = peek();
        position++;
        String digits = type == 'c' ? String.valueOf((char) (number & 0xff)) : digits(number, type, precision);
        String prefix = prefix(number, type, flags, digits);
        int padding = Math.max(0, width - prefix.length() - digits.length());
        if (flags.contains("-")) {
            return prefix + digits + " ".repeat(padding);
        }
        return flags.contains("0") && precision == ABSENT && type != 'c'
                ? prefix + "0".repeat(padding) + digits
                : " ".repeat(padding) + prefix + digits;
    }

    private String digits(int number, char type, int precision) {
        String digits = switch (type) {
            case 'd', 'i' -> Long.toString(Math.abs((long) number));
            case 'u' -> Integer.toUnsignedString(number);
            case 'x' -> Integer.toHexString(number);
            case 'X' -> Bytes.upper(Integer.toHexString(number));
            case 'o' -> Integer.toOctalString(number);
            default -> throw invalid();
        };
        return number == 0 && precision == 0 ? "" : "0".repeat(Math.max(0, precision - digits.length())) + digits;
    }

    private static String prefix(int number, char type, String flags, String digits) {
        return switch (type) {
            case 'd', 'i' -> number < 0 ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
            case 'x', 'X' -> flags.contains("#") && number != 0 ? "0" + type : "";
            case 'o' -> flags.contains("#") && !digits.startsWith("0") ? "0" : "";
            default -> "";
        };
    }

    private int count() {
        int value = 0;
        for (int i = 0; i < MOST_DIGITS && Bytes.isDigit(peek()); i++) {
            value = 10 * value + (format.charAt(position++) - '0');
        }
        return value;
    }

    private boolean take(char wanted) {
        boolean there = peek() == wanted;
        position += there ? 1 : 0;
        return there;
    }

    private char peek() {
        return position < format.length() ? format.charAt(position) : '\0';
    }

    private ProgramError invalid() {
        return Errors.of("Invalid format", format + "; it may have one of %d %i %u %x %X %o %c");
    }
}
