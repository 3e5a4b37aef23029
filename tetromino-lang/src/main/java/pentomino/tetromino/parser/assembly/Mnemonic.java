package pentomino.tetromino.parser.assembly;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pentomino.support.words.Word;

/** The assembler's names for opcodes. What an opcode does is up to the memory code; the help tells what the usual one does. */
public enum Mnemonic {
    TAB(0x01, 1, "Copies A to B."),
    TAM(0x02, 1, "Copies A to M."),
    TAN(0x03, 1, "Copies A to N."),
    TBA(0x04, 1, "Copies B to A."),
    TBM(0x06, 1, "Copies B to M."),
    TBN(0x07, 1, "Copies B to N."),
    TMA(0x08, 1, "Copies M to A."),
    TMB(0x09, 1, "Copies M to B."),
    TMN(0x0B, 1, "Copies M to N."),
    TNA(0x0C, 1, "Copies N to A."),
    TNB(0x0D, 1, "Copies N to B."),
    TNM(0x0E, 1, "Copies N to M."),
    ADD(0x10, 1, "Adds B to A, and sets the flags."),
    AND(0x11, 1, "Keeps the bits of A that B has too, and sets the flags."),
    DEC(0x12, 1, "Takes 1 from A, and sets the flags."),
    INC(0x13, 1, "Adds 1 to A, and sets the flags."),
    LS2(0x14, 1, "Shifts A left by 2, and sets the flags."),
    LS3(0x15, 1, "Shifts A left by 3, and sets the flags."),
    LS4(0x16, 1, "Shifts A left by 4, and sets the flags."),
    OR(0x17, 1, "Gives A the bits of B too, and sets the flags."),
    RS1(0x18, 1, "Shifts A right by 1, and sets the flags."),
    RS5(0x19, 1, "Shifts A right by 5, and sets the flags."),
    SUB(0x1A, 1, "Takes B from A, and sets the flags."),
    XOR(0x1B, 1, "Flips the bits of A that B has, and sets the flags."),
    JMP(0x20, 3, "Jumps to the address."),
    BNE(0x22, 3, "Jumps if the last result was not 0."),
    BEQ(0x23, 3, "Jumps if the last result was 0."),
    BPL(0x24, 3, "Jumps if bit 7 of the last result was clear."),
    BMI(0x25, 3, "Jumps if bit 7 of the last result was set."),
    JSR(0x28, 3, "Saves the next address in R, and jumps. There is no stack."),
    SMN(0x2F, 3, "Sets M and N to the address."),
    STA(0x30, 1, "Stores A at the address in M and N."),
    STB(0x31, 1, "Stores B at the address in M and N."),
    LDA(0x40, 1, "Loads A from the address in M and N, and sets the flags."),
    LDB(0x41, 1, "Loads B from the address in M and N, and sets the flags."),
    SEA(0x50, 2, "Sets A to the byte. The flags stay."),
    SEB(0x51, 2, "Sets B to the byte. The flags stay."),
    RTS(0x70, 1, "Jumps to the address in R.");

    private static final Map<String, Mnemonic> BY_NAME = byName();

    private final int opcode;
    private final int size;
    private final String help;

    Mnemonic(int opcode, int size, String help) {
        this.opcode = opcode;
        this.size = size;
        this.help = help;
    }

    /** In any letter case. */
    public static @Nullable Mnemonic named(String word) {
        return BY_NAME.get(word.toUpperCase(Locale.ROOT));
    }

    public int opcode() {
        return opcode;
    }

    /** In bytes, with the operand. */
    public int size() {
        return size;
    }

    Word word() {
        return Word.of(name() + List.of("", " byte", " address").get(size - 1), help);
    }

    private static Map<String, Mnemonic> byName() {
        Map<String, Mnemonic> all = new HashMap<>();
        for (Mnemonic mnemonic : values()) {
            all.put(mnemonic.name(), mnemonic);
        }
        return all;
    }
}
