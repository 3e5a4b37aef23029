package pentomino.tetromino.runtime.view;

import java.util.Optional;
import java.util.function.Supplier;
import pentomino.console.Device;
import pentomino.console.Keyboard;
import pentomino.console.Screen;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.field.Pile;

/** The pile as the console sees it. */
public final class Playfield implements Device {
    private final Structure structure;
    private final Screen screen;

    public Playfield(Structure structure, Pile pile, Supplier<String> inputBits) {
        this.structure = structure;
        this.screen = new CellScreen(pile);
    }

    public Optional<String> takeInputs() {
        return Optional.empty();
    }

    public boolean wantsRebuild() {
        return false;
    }

    public void steer(Keyboard keyboard) {}

    @Override
    public Screen screen() {
        return screen;
    }

    @Override
    public String title() {
        return "TetrominoScript - " + structure.name();
    }

    @Override
    public boolean opensWindow() {
        return false;
    }
}
