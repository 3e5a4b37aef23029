package pentomino.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import java.util.Optional;
import java.util.function.Supplier;
import pentomino.console.Key;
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

    @Override
    public boolean keyDown(int keycode) {
        if (keycode == Keys.ESCAPE && window.overlays().closeHelp()) {
            return true;
        }
        Optional<Hotkey> hotkey = Hotkey.of(keycode, keys.areHeld());
        Optional<Key> key = KeyCodes.keyOf(keycode);
        if (hotkey.isPresent()) {
            keys.withdraw();
            perform(hotkey.get());
        } else if (!window.overlays().hasMessage()) {
            key.ifPresent(known -> keys.down(known, window.pacer().isPaused()));
        } else if (key.filter(ChordKeys::includes).isPresent()) {
            keys.down(key.get(), true);
        } else if (keycode == Keys.ENTER || keycode == Keys.SPACE || keycode == Keys.ESCAPE) {
            window.overlays().dismissMessage();
        }
        return true;
    }

    @Override
    public boolean keyUp(int keycode) {
        KeyCodes.keyOf(keycode).ifPresent(keys::up);
        return true;
    }

    @Override
    public boolean touchDown(int x, int y, int pointer, int button) {
        if (window.overlays().hasMessage()) {
            window.overlays().dismissMessage();
            return true;
        }
        return point(PointerEvent.Kind.PRESS, x, y, 0);
    }

    @Override
    public boolean touchDragged(int x, int y, int pointer) {
        return point(PointerEvent.Kind.DRAG, x, y, 0);
    }

    @Override
    public boolean touchUp(int x, int y, int pointer, int button) {
        return point(PointerEvent.Kind.RELEASE, x, y, 0);
    }

    @Override
    public boolean scrolled(float amountX, float amountY) {
        return point(PointerEvent.Kind.SCROLL, Gdx.input.getX(), Gdx.input.getY(), amountY);
    }

    private boolean point(PointerEvent.Kind kind, int x, int y, double amount) {
        Placement view = placement.get();
        window.send(new PointerEvent(kind, view.viewX(x), view.viewY(y), amount));
        return true;
    }

    private void perform(Hotkey hotkey) {
        Pacer pacer = window.pacer();
        switch (hotkey) {
            case HELP -> window.overlays().toggleHelp();
            case PAUSE -> {
                window.frameTimes().skipInterval();
                pacer.setPaused(!pacer.isPaused());
            }
            case STEP -> {
                window.frameTimes().skipInterval();
                pacer.step();
            }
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
