package pentomino.tuga.calculator;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The container in which calculators exchange a variable: a program ({@code .8xp}, {@code .83p}) or an AppVar ({@code .8xv}). */
public final class CalculatorFile {
    /** A variable's bytes, and a clause for each thing amiss that did not keep them from being read. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Contents(byte[] body, List<String> warnings) {}

    public static final String PROGRAM_EXTENSION = ".8xp";
    public static final String TI_83_EXTENSION = ".83p";

    public static final String MACHINE_CODE = "it is a compiled assembly or C program, not a Tuga program";

    /** A model and a letter for the kind of variable, or an Nspire document, a group or a bundle. */
    private static final String ANY_CALCULATOR_NAME = "(?s).*\\.((73|8[23569xce]|9[2x]|v2)[a-z]2?|tns|tig|b8[34])";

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

    /** Whether this is the file of any calculator, even one that cannot be read. */
    public static boolean hasMagic(byte[] file) {
        return FileKind.of(file) != null;
    }

    public static boolean isProgramName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).endsWith(PROGRAM_EXTENSION);
    }

    /** Whether the extension is that of any calculator's file. */
    public static boolean isCalculatorName(String fileName) {
        return fileName.toLowerCase(Locale.ROOT).matches(ANY_CALCULATOR_NAME);
    }

    /** The tokens of a program file. If it is none, the exception says why, as a clause. */
    public static Contents programIn(byte[] file) throws IOException {
        return contents(file, Set.of(PROGRAM, LOCKED_PROGRAM), "a program");
    }

    public static Contents appVarIn(byte[] file) throws IOException {
        return contents(file, Set.of(APP_VAR), "an AppVar");
    }

    /** Whether a program's body starts with the mark of machine code: for the 83 Plus, the 84 Plus C or the CE. */
    public static boolean isMachineCode(byte[] body) {
        int first = body.length < 2 ? 0 : (body[0] & 0xff) << 8 | (body[1] & 0xff);
        return first == 0xBB6D || first == 0xEF69 || first == 0xEF7B;
    }

    /** A program file. The name is up to eight capitals, digits and θ, and the body is no longer than {@link #LONGEST_BODY}. */
    public static byte[] ofProgram(String name, byte[] body) {
        byte[] nameTokens = name.replace('θ', '[').getBytes(StandardCharsets.US_ASCII);
        int entryLength = body.length + ENTRY_OVERHEAD;
        ByteBuffer file = ByteBuffer.allocate(ENTRY_AT + entryLength + 2)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((FileKind.TI_84.signature + "\u001a\n\0").getBytes(StandardCharsets.US_ASCII))
                .put(Arrays.copyOf("Tuga program".getBytes(StandardCharsets.US_ASCII), COMMENT_LENGTH))
                .putShort((short) entryLength)
                .putShort((short) LONG_HEADER)
                .putShort((short) (body.length + 2))
                .put((byte) PROGRAM)
                .put(Arrays.copyOf(nameTokens, NAME_LENGTH))
                .putShort((short) 0)
                .putShort((short) (body.length + 2))
                .putShort((short) body.length)
                .put(body);
        return file.putShort((short) checksum(file.array(), file.position())).array();
    }

    private static int checksum(byte[] file, int entriesEnd) {
        int sum = 0;
        for (int i = ENTRY_AT; i < entriesEnd; i++) {
            sum += file[i] & 0xff;
        }
        return sum & 0xffff;
    }

    private static Contents contents(byte[] file, Set<Integer> types, String wanted) throws IOException {
        FileKind kind = FileKind.of(file);
        if (kind == null) {
            throw new IOException("it does not start with " + FileKind.TI_84.signature + ", as a TI-84's file does");
        }
        if (!kind.isReadable()) {
            throw new IOException(
                    "it is " + kind.description + ", and only variables of the TI-83 and TI-84 can be read");
        }
        int entriesEnd = ENTRY_AT + wordAt(file, ENTRIES_LENGTH_AT);
        require(file, entriesEnd + 2);
        int headerLength = wordAt(file, ENTRY_AT);
        if (headerLength != SHORT_HEADER && headerLength != LONG_HEADER) {
            throw new IOException("it is damaged: its header claims to be " + headerLength + " bytes long");
        }
        int bodyAt = ENTRY_AT + headerLength + 6;
        int bodyLength = wordAt(file, bodyAt - 2);
        if (!types.contains(file[ENTRY_AT + 4] & 0xff)) {
            throw new IOException("it holds another kind of variable, not " + wanted);
        }
        if (bodyAt + bodyLength > entriesEnd || bodyLength + 2 > wordAt(file, ENTRY_AT + 2)) {
            throw new IOException("it is damaged: the lengths in its header disagree");
        }
        List<String> warnings = new ArrayList<>();
        if (checksum(file, entriesEnd) != wordAt(file, entriesEnd)) {
            warnings.add("the file's checksum is wrong, so it may be damaged");
        }
        if (entriesEnd - (bodyAt - 2 + wordAt(file, ENTRY_AT + 2)) > SHORT_HEADER) {
            warnings.add("the file holds several variables, and only the first is read");
        }
        return new Contents(Arrays.copyOfRange(file, bodyAt, bodyAt + bodyLength), warnings);
    }

    private static int wordAt(byte[] file, int index) throws IOException {
        require(file, index + 2);
        return (file[index] & 0xff) | (file[index + 1] & 0xff) << 8;
    }

    private static void require(byte[] file, int length) throws IOException {
        if (file.length < length) {
            throw new IOException("it is cut short: it has " + file.length + " bytes, and needs at least " + length);
        }
    }
}
