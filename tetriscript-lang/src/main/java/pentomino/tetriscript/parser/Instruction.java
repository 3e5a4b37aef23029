package pentomino.tetriscript.parser;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tetriscript.field.Triplet;

/** The nine instructions: each one's name, its row, and how Brainfuck writes it. */
public enum Instruction {
    RIGHT("PTR+", "R O G", ">"),
    LEFT("PTR-", "R O B", "<"),
    INCREMENT("INC", "R G Y", "+"),
    DECREMENT("DEC", "R G C", "-"),
    OUT("OUT", "O G B", "."),
    IN("IN", "O G P", ","),
    LOOP_START("LOOP START", "G B R", "["),
    LOOP_END("LOOP END", "B R G", "]"),
    NOP("NOP", "Y Y Y", "");

    /** All of them, by ordinal. */
    public static final List<Instruction> ALL = List.of(values());

    private static final @Nullable Instruction[] BY_TRIPLET = new Instruction[Triplet.COUNT];
    private static final @Nullable Instruction[] BY_CHARACTER = new Instruction[128];

    static {
        for (Instruction instruction : ALL) {
            BY_TRIPLET[instruction.triplet().index()] = instruction;
            if (instruction != NOP) {
                BY_CHARACTER[instruction.brainfuck.charAt(0)] = instruction;
            }
        }
    }

    private final String mnemonic;

    @SuppressWarnings("ImmutableEnumChecker") // a record of three enum constants
    private final Triplet triplet;

    private final String brainfuck;

    Instruction(String mnemonic, String triplet, String brainfuck) {
        this.mnemonic = mnemonic;
        this.triplet = Triplet.of(triplet);
        this.brainfuck = brainfuck;
    }

    /** Null for an invalid row. */
    public static @Nullable Instruction of(Triplet triplet) {
        return BY_TRIPLET[triplet.index()];
    }

    static @Nullable Instruction ofBrainfuck(char character) {
        return character < BY_CHARACTER.length ? BY_CHARACTER[character] : null;
    }

    public String mnemonic() {
        return mnemonic;
    }

    public Triplet triplet() {
        return triplet;
    }

    /** One character, or none for a NOP. */
    public String brainfuck() {
        return brainfuck;
    }

    public boolean isLoop() {
        return this == LOOP_START || this == LOOP_END;
    }
}
