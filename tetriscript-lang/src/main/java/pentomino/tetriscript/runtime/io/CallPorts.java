package pentomino.tetriscript.runtime.io;

import com.oracle.truffle.api.nodes.Node;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.PlainValues;

/** The ports of a program that is called as a function: its arguments go in, and its result comes out. */
public final class CallPorts extends Ports {
    private static final int LONGEST_RESULT = 64 << 20;

    private final byte[] input;
    private int position;
    private byte[] output = new byte[32];
    private int length;

    public CallPorts(EndOfInput endOfInput, List<Object> arguments) {
        super(endOfInput);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (Object argument : arguments) {
            if (argument instanceof String text) {
                bytes.writeBytes(text.getBytes(StandardCharsets.UTF_8));
            } else if (argument instanceof Long number && number >= 0 && number <= 0xff) {
                bytes.write(number.intValue());
            } else {
                throw ProgramError.unlocated("a tape program takes strings and integers from 0 to 255, not "
                        + PlainValues.describe(argument));
            }
        }
        input = bytes.toByteArray();
    }

    @Override
    int next(Node location) {
        return position < input.length ? Byte.toUnsignedInt(input[position++]) : END;
    }

    @Override
    void put(Node location, byte value) {
        if (length == LONGEST_RESULT) {
            throw ProgramError.unlocated("the result is too long: the limit is " + (LONGEST_RESULT >> 20) + " MiB")
                    .orAt(location);
        }
        if (length == output.length) {
            output = Arrays.copyOf(output, 2 * length);
        }
        output[length++] = value;
    }

    public String result() {
        return text(output, length);
    }

    /** Bytes as UTF-8, or if they are none, as one character each, so that nothing is lost. */
    static String text(byte[] bytes, int length) {
        String text = new String(bytes, 0, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        byte[] again = text.getBytes(StandardCharsets.UTF_8);
        return Arrays.equals(again, 0, again.length, bytes, 0, length)
                ? text
                : new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    }
}
