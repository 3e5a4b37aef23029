package pentomino.window;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Supplier;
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
    // Events arrive in batches, so libGDX's own record of held keys may already be ahead of the event in hand.
    private final BitSet held = new BitSet();

    WindowInput(Window window, Supplier<Placement> placement, Runnable toggleFullScreen) {
        this.window = window;
        this.placement = placement;
        this.toggleFullScreen = toggleFullScreen;
    }

    @Override
    public boolean keyDown(int keycode) {
        held.set(keycode);
        boolean chord = (held.get(Keys.CONTROL_LEFT) || held.get(Keys.CONTROL_RIGHT))
                && (held.get(Keys.SHIFT_LEFT) || held.get(Keys.SHIFT_RIGHT));
        Optional<Hotkey> hotkey = Hotkey.of(keycode, chord);
        if (hotkey.isPresent()) {
            perform(hotkey.get());
        } else if (!window.overlays().hasMessage()) {
            KeyCodes.keyOf(keycode).ifPresent(key -> window.send(new KeyEvent.Down(key)));
        } else if (keycode == Keys.ENTER || keycode == Keys.SPACE || keycode == Keys.ESCAPE) {
            window.overlays().dismissMessage();
        }
        return true;
    }

    @Override
    public boolean keyUp(int keycode) {
        held.clear(keycode);
        KeyCodes.keyOf(keycode).ifPresent(key -> window.send(new KeyEvent.Up(key)));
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
            case PAUSE -> pacer.setPaused(!pacer.isPaused());
            case STEP -> pacer.step();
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
