package pentomino.tetromino.runtime.computer;

import java.util.Arrays;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.linker.memorycode.CyclePrograms;
import pentomino.tetromino.runtime.lookup.ByteRow;
import pentomino.tetromino.runtime.lookup.Engine;

/** The array: memory, with the state register at its right end after an even number of cycles and at its left end after an odd one. */
final class Computer {
    private static final int REGISTER_SIZE = 21;
    /** The register lies after the bytes that an instruction at its address can have. */
    private static final int BYTES_BEFORE_REGISTER = 3;

    private static final int STORING = 4;
    private static final int LOADING = 5;
    /** Where the register holds the address that it is at. */
    private static final int OWN_ADDRESS = 10;

    private final int length;
    private final ByteRow row;
    private long cycles;

    Computer(Assembly program) {
        length = program.length();
        row = new ByteRow(Arrays.copyOf(program.memory(), length + CyclePrograms.EXTRA_BYTES));
        set(Register.P, program.entryPoint());
        setField(OWN_ADDRESS, 2, length - 1);
    }

    /**
     * The bytes that decide which part of memory a cycle touches, the steadiest first. They only speed an engine up: it
     * is right whatever the memory code does with them.
     */
    static int[] addressingBytes(int length, boolean leftward) {
        int start = registerStart(length, leftward);
        int p = Register.P.offset;
        return Arrays.stream(new int[] {
                    OWN_ADDRESS, OWN_ADDRESS + 1, STORING, LOADING, p, Register.M.offset, p + 1, Register.N.offset
                })
                .map(offset -> start + offset)
                .toArray();
    }

    void cycle(Engine left, Engine right) {
        (movesLeftNext() ? left : right).run(row);
        cycles++;
    }

    long cycles() {
        return cycles;
    }

    int length() {
        return length;
    }

    int read(int address) {
        return row.get(indexOf(address));
    }

    void write(int address, int value) {
        row.set(indexOf(address), value);
    }

    int get(Register register) {
        int index = registerStart(length, movesLeftNext()) + register.offset;
        return register.width == 1 ? row.get(index) : row.get(index) << Byte.SIZE | row.get(index + 1);
    }

    void set(Register register, int value) {
        setField(register.offset, register.width, value);
    }

    byte[] array() {
        return row.toArray();
    }

    byte[] memory() {
        byte[] memory = new byte[length];
        for (int address = 0; address < length; address++) {
            memory[address] = (byte) read(address);
        }
        return memory;
    }

    private static int registerStart(int length, boolean atRightEnd) {
        return (atRightEnd ? length - 1 : 0) + BYTES_BEFORE_REGISTER;
    }

    private boolean movesLeftNext() {
        return (cycles & 1) == 0;
    }

    private int indexOf(int address) {
        return movesLeftNext() || address < BYTES_BEFORE_REGISTER ? address : address + REGISTER_SIZE;
    }

    private void setField(int offset, int width, int value) {
        for (int i = 0; i < width; i++) {
            row.set(registerStart(length, movesLeftNext()) + offset + i, value >> (Byte.SIZE * (width - 1 - i)));
        }
    }
}
