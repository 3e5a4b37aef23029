package pentomino.tetromino.runtime.computer;

import java.util.List;
import pentomino.console.Key;
import pentomino.console.Keyboard;

/** The devices, which are places in memory: the well, the byte that ends a frame, and six keys. */
final class MemoryMap {
    static final int WELL_COLUMNS = 10;
    static final int WELL_ROWS = 20;

    /** @param repeats whether it is 1 for as long as it is held, and not just in the first frame */
    private record Button(Key key, int address, boolean repeats) {}

    private static final int HIDDEN_ROWS = 2;
    private static final int FRAME_DONE = 0x00FD;
    private static final int LAST_ADDRESS = 0x0173;
    private static final List<Button> BUTTONS = List.of(
            new Button(Key.LEFT, 0x00FE, true),
            new Button(Key.RIGHT, 0x00FF, true),
            new Button(Key.ENTER, 0x0170, false),
            new Button(Key.Z, 0x0171, false),
            new Button(Key.X, 0x0172, false),
            new Button(Key.DOWN, LAST_ADDRESS, true));

    private final Computer computer;
    private final boolean[] wasHeld = new boolean[BUTTONS.size()];

    MemoryMap(Computer computer) {
        this.computer = computer;
    }

    /** Whether memory reaches all of the devices. */
    boolean fits() {
        return computer.length() > LAST_ADDRESS;
    }

    void beginFrame() {
        computer.write(FRAME_DONE, 0);
    }

    boolean isFrameDone() {
        return computer.read(FRAME_DONE) != 0;
    }

    void writeKeys(Keyboard keyboard) {
        for (int i = 0; i < wasHeld.length; i++) {
            Button button = BUTTONS.get(i);
            boolean held = keyboard.isHeld(button.key());
            computer.write(button.address(), held && (button.repeats() || !wasHeld[i]) ? 1 : 0);
            wasHeld[i] = held;
        }
    }

    /** From the top left: 0 if it is empty or beyond memory, or else 1 to 7. */
    int cell(int column, int row) {
        int address = (WELL_COLUMNS + 1) * (row + HIDDEN_ROWS) + column;
        return address < computer.length() ? computer.read(address) & 7 : 0;
    }
}
