package pentomino.tetromino.runtime;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.AbstractDevice;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.PointerEvent;
import pentomino.console.Screen;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.runtime.field.Pile;
import pentomino.tetromino.runtime.video.RecordingView;
import pentomino.tetromino.runtime.video.Scene;
import pentomino.tetromino.runtime.video.TetrominoScreen;
import pentomino.tetromino.runtime.video.WindowView;

/** The pile as the console sees it, and the inputs that someone has chosen in its window. */
public final class TetrominoDevice extends AbstractDevice {
    private final Structure structure;
    private final Pile pile;
    private final Supplier<String> inputBits;
    private @Nullable WindowView viewer;
    private @Nullable String chosen;
    private boolean takesClicks;
    private boolean wantsRebuild;

    public TetrominoDevice(Structure structure, Pile pile, Supplier<String> inputBits) {
        super(
                "TetrominoScript - " + structure.name(),
                "Click an input: flip it. Wheel, + and -: zoom. Drag or arrows: pan. F: fit.",
                PadButton.arrowsAnd(Key.PLUS, Key.MINUS, Key.F, Key.F, Key.F, Key.F));
        this.structure = structure;
        this.pile = pile;
        this.inputBits = inputBits;
    }

    /** Says that a pile is begun, and returns its inputs if any was flipped in the window. */
    public Optional<String> takeInputs() {
        takesClicks = true;
        wantsRebuild = false;
        return Optional.ofNullable(chosen);
    }

    /** Whether an input was flipped since the pile was begun. */
    public boolean wantsRebuild() {
        return wantsRebuild;
    }

    /** Flips inputs, and lets the keys move the view if there is one. */
    public void steer(Keyboard keyboard) {
        for (KeyEvent event : keyboard.events()) {
            if (event instanceof KeyEvent.Flip(int number)) {
                flip(number - 1);
            }
        }
        if (viewer != null) {
            viewer.steer(keyboard);
        }
    }

    @Override
    public Screen screen() {
        return new TetrominoScreen(pile);
    }

    @Override
    public Screen view() {
        if (viewer == null) {
            viewer = new WindowView(structure, pile, this::shownInputs);
        }
        return viewer;
    }

    @Override
    public Screen recordingView() {
        return new RecordingView(() -> new Scene(structure, pile, shownInputs()));
    }

    @Override
    public boolean opensWindow() {
        return false;
    }

    @Override
    public void point(PointerEvent event, Keyboard keyboard) {
        if (viewer != null) {
            // Through the keyboard, so that a recording has the click.
            viewer.point(event, input -> keyboard.sendLive(new KeyEvent.Flip(input + 1)));
        }
    }

    @Override
    public AfterEnd idle(Keyboard keyboard) {
        steer(keyboard);
        return wantsRebuild ? AfterEnd.RUN_AGAIN : AfterEnd.STAY;
    }

    private String shownInputs() {
        return chosen == null ? inputBits.get() : chosen;
    }

    private void flip(int input) {
        if (takesClicks && input < structure.inputs().size()) {
            StringBuilder bits = new StringBuilder(shownInputs());
            bits.setCharAt(input, bits.charAt(input) == '0' ? '1' : '0');
            chosen = bits.toString();
            wantsRebuild = true;
        }
    }
}
