package pentomino.tuga.calculator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;

/** The container in which calculators exchange a variable: a program ({@code .8xp}) or an AppVar ({@code .8xv}). */
public final class CalculatorFile {
    public static final String MAGIC = "**TI83F*";
    public static final String PROGRAM_EXTENSION = ".8xp";

    private static final int COMMENT_LENGTH = 42;
    private static final int ENTRIES_LENGTH_AT = 53;
    private static final int ENTRY_AT = 55;
    private static final int SHORT_HEADER = 11;
    private static final int LONG_HEADER = 13;
    private static final int NAME_LENGTH = 8;
    private static final int PROGRAM = 0x05;
    private static final int LOCKED_PROGRAM = 0x06;
    private static final int APP_VAR = 0x15;

    /** An entry's lengths: of its header, twice of its data, and of its body. */
    private static final int ENTRY_OVERHEAD = LONG_HEADER + 6;

    public static final int LONGEST_BODY = 0xffff - ENTRY_OVERHEAD;

    private CalculatorFile() {}

    public static boolean hasMagic(byte[] file) {
        return MAGIC.equals(new String(file, 0, Math.min(file.length, MAGIC.length()), StandardCharsets.ISO_8859_1));
    }

    public static boolean isProgramName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(PROGRAM_EXTENSION);
    }

    /** The tokens of a program file. */
    public static byte[] programIn(byte[] file) throws DamagedFileException {
        return body(file, Set.of(PROGRAM, LOCKED_PROGRAM), "a program");
    }

    public static byte[] appVarIn(byte[] file) throws DamagedFileException {
        return body(file, Set.of(APP_VAR), "an AppVar");
    }

    /** A program file. The name is up to eight tokens, and the body is no longer than {@link #LONGEST_BODY}. */
    public static byte[] ofProgram(byte[] name, byte[] body) {
        int entryLength = body.length + ENTRY_OVERHEAD;
        ByteBuffer file = ByteBuffer.allocate(ENTRY_AT + entryLength + 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((MAGIC + "\u001a\n\0").getBytes(StandardCharsets.US_ASCII))
                .put(Arrays.copyOf("Tuga program".getBytes(StandardCharsets.US_ASCII), COMMENT_LENGTH))
                .putShort((short) entryLength)
                .putShort((short) LONG_HEADER)
                .putShort((short) (body.length + 2))
                .put((byte) PROGRAM)
                .put(Arrays.copyOf(name, NAME_LENGTH))
                .putShort((short) 0)
                .putShort((short) (body.length + 2))
                .putShort((short) body.length)
                .put(body);
        int sum = 0;
        for (int i = ENTRY_AT; i < file.position(); i++) {
            sum += file.get(i) & 0xff;
        }
        return file.putShort((short) sum).array();
    }

    private static byte[] body(byte[] file, Set<Integer> types, String wanted) throws DamagedFileException {
        if (!hasMagic(file)) {
            throw new DamagedFileException("it does not start with " + MAGIC + ", as a calculator file does");
        }
        int entriesEnd = ENTRY_AT + wordAt(file, ENTRIES_LENGTH_AT);
        require(file, entriesEnd + 2);
        int headerLength = wordAt(file, ENTRY_AT);
        if (headerLength != SHORT_HEADER && headerLength != LONG_HEADER) {
            throw new DamagedFileException("it is damaged: its header claims to be " + headerLength + " bytes long");
        }
        int bodyAt = ENTRY_AT + headerLength + 6;
        int bodyLength = wordAt(file, bodyAt - 2);
        if (!types.contains(file[ENTRY_AT + 4] & 0xff)) {
            throw new DamagedFileException("it holds another kind of variable, not " + wanted);
        }
        if (bodyAt + bodyLength > entriesEnd || bodyLength + 2 > wordAt(file, ENTRY_AT + 2)) {
            throw new DamagedFileException("it is damaged: the lengths in its header disagree");
        }
        return Arrays.copyOfRange(file, bodyAt, bodyAt + bodyLength);
    }

    private static int wordAt(byte[] file, int index) throws DamagedFileException {
        require(file, index + 2);
        return (file[index] & 0xff) | (file[index + 1] & 0xff) << 8;
    }

    private static void require(byte[] file, int length) throws DamagedFileException {
        if (file.length < length) {
            throw new DamagedFileException(
                    "it is cut short: it has " + file.length + " bytes, and needs at least " + length);
        }
    }
}
