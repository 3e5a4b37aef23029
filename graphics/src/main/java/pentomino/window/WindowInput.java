package pentomino.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputAdapter;
import java.util.Optional;
import java.util.function.Supplier;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Pacer;
import pentomino.console.Placement;
import pentomino.console.PointerEvent;

/** Sorts the keyboard and the mouse into the window's own commands and input for the program. */
final class WindowInput extends InputAdapter {
    private static final double SLOWEST = 1.0 / 16;
    private static final double FASTEST_PACED = 64;

    private final Window window;
    private final Supplier<Placement> placement;
    private final Runnable toggleFullScreen;
    private final ChordKeys keys;

    WindowInput(Window window, Supplier<Placement> placement, Runnable toggleFullScreen) {
        this.window = window;
        this.placement = placement;
        this.toggleFullScreen = toggleFullScreen;
        this.keys = new ChordKeys(window::send);
    }

    void keyDown(KeyEvent.Keystroke keystroke) {
        Key key = keystroke.key();
        Overlays overlays = window.overlays();
        Optional<Hotkey> hotkey = keys.areHeld() ? Hotkey.of(keystroke) : Optional.empty();
        if (hotkey.isPresent()) {
            hotkeyDown(hotkey.get());
        } else if (key == Key.ESCAPE && !overlays.showsHelp() && overlays.showsProgress()) {
            window.listener().replayStopRequested();
        } else if (!hasDialog()) {
            keys.down(keystroke, window.pacer().isPaused());
        } else if (ChordKeys.includes(keystroke.position())) {
            keys.down(keystroke, true);
        } else if (overlays.showsHelp() && key == Key.SPACE) {
            overlays.turnHelpPage();
        } else if (key == Key.ENTER || key == Key.SPACE || key == Key.ESCAPE) {
            closeDialog();
        }
    }

    void keyUp(KeyEvent.Release release) {
        keys.up(release);
    }

    /** Text that came with no key that the console knows. */
    void typed(String text) {
        if (!keys.areHeld() && !hasDialog()) {
            window.send(new KeyEvent.Typed(text));
        }
    }

    void capsLockIs(boolean on) {
        window.send(new KeyEvent.CapsLock(on));
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        if (hasDialog()) {
            closeDialog();
            return true;
        }
        return point(PointerEvent.Kind.PRESS, x, y, 0);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return point(PointerEvent.Kind.DRAG, x, y, 0);
    }

    @Override
    public boolean mouseMoved(int x, int y) {
        return point(PointerEvent.Kind.MOVE, x, y, 0);
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        return point(PointerEvent.Kind.RELEASE, x, y, 0);
    }

    @Override
    public boolean scrolled(float amountX, float amountY) {
        return point(PointerEvent.Kind.SCROLL, Gdx.input.getX(), Gdx.input.getY(), amountY);
    }

    /** Whether the help or a message box takes the input. */
    private boolean hasDialog() {
        return window.overlays().showsHelp() || window.overlays().hasMessage();
    }

    private void closeDialog() {
        if (window.overlays().showsHelp()) {
            window.overlays().showHelp(false);
        } else {
            window.overlays().dismissMessage();
        }
    }

    private boolean point(PointerEvent.Kind kind, int x, int y, double amount) {
        Placement view = placement.get();
        window.send(new PointerEvent(kind, view.viewX(x), view.viewY(y), amount));
        return true;
    }

    void hotkeyDown(Hotkey hotkey) {
        keys.withdraw();
        Pacer pacer = window.pacer();
        switch (hotkey) {
            case HELP -> window.overlays().showHelp(!window.overlays().showsHelp());
            case PAUSE -> {
                window.frameTimes().skipInterval();
                pacer.setPaused(!pacer.isPaused());
            }
            case STEP -> {
                window.frameTimes().skipInterval();
                pacer.step();
            }
            case REWIND -> window.listener().rewindRequested(pacer.isPaused());
            case SLOWER -> pacer.setSpeed(Math.clamp(pacer.speed() / 2, SLOWEST, FASTEST_PACED));
            case FASTER -> pacer.setSpeed(pacer.speed() >= FASTEST_PACED ? Pacer.UNLIMITED : pacer.speed() * 2);
            case RESTART -> window.listener().restartRequested();
            case FULL_SCREEN -> toggleFullScreen.run();
            case SCREENSHOT -> window.listener().screenshotRequested();
            case RECORD -> window.listener().recordingToggled();
            case PERFORMANCE -> window.overlays().togglePerformance();
            case BACK -> window.listener().backRequested();
        }
    }
}
