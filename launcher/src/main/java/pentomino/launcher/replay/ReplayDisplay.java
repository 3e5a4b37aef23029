package pentomino.launcher.replay;

import java.util.function.BooleanSupplier;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Display;
import pentomino.console.Keyboard;
import pentomino.console.Pacer;
import pentomino.console.Voice;

/**
 * The window, cut off from the program while that is replayed: it keeps its last picture, and nothing waits for it. The
 * program still has a display, since some behave differently without one.
 */
record ReplayDisplay(Display window, Voice newVoice, Pacer unusedPacer, BooleanSupplier hidden) implements Display {
    @Override
    public boolean wantsPicture() {
        return isShown() && window.wantsPicture();
    }

    @Override
    public void show(Canvas picture, Device device) {
        if (isShown()) {
            window.show(picture, device);
        }
    }

    @Override
    public boolean deliverInput(Keyboard keyboard, Device device) {
        return isShown() && window.deliverInput(keyboard, device);
    }

    @Override
    public Pacer pacer() {
        return isShown() ? window.pacer() : unusedPacer;
    }

    @Override
    public boolean awaitTurn() throws InterruptedException {
        return !isShown() || window.awaitTurn();
    }

    @Override
    public void sleep(long nanos) throws InterruptedException {
        window.sleep(nanos);
    }

    @Override
    public boolean hasChords() {
        return window.hasChords();
    }

    @Override
    public void showMessage(String text) {
        if (isShown()) {
            window.showMessage(text);
        }
    }

    @Override
    public void awaitDismissal() throws InterruptedException {
        window.awaitDismissal();
    }

    private boolean isShown() {
        return !hidden.getAsBoolean();
    }
}
