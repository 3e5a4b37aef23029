package pentomino.cgl.runtime;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.runtime.video.ButtonFace;
import pentomino.cgl.runtime.video.CglScreen;
import pentomino.cgl.runtime.video.HandheldView;
import pentomino.console.AbstractDevice;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.PadButton;
import pentomino.console.PointerEvent;
import pentomino.console.Screen;

/** The CGL machine as the console sees it. */
final class CglDevice extends AbstractDevice {
    private final Settings settings;
    private final CglScreen screen;
    private final HandheldView view;
    private @Nullable Key clicked;

    CglDevice(Settings settings, CglScreen screen, Keyboard keyboard, BooleanSupplier isOn) {
        super(
                "Retro Console - " + settings.width() + "×" + settings.height() + " @ " + settings.ticksPerSecond()
                        + "Hz",
                "Left or X, Up or Y, Down or A, Right or B. Space: Start. Enter: Power.",
                PadButton.arrowsAnd(Key.A, Key.B, Key.X, Key.Y, Key.SPACE, Key.ENTER));
        this.settings = settings;
        this.screen = screen;
        this.view = new HandheldView(screen, keyboard, isOn);
    }

    @Override
    public Screen screen() {
        return screen;
    }

    @Override
    public Screen view() {
        return view;
    }

    @Override
    public int framesPerSecond() {
        return settings.ticksPerSecond();
    }

    @Override
    public void point(PointerEvent event, Keyboard keyboard) {
        if (event.kind() == PointerEvent.Kind.PRESS && clicked == null) {
            ButtonFace.at(event.x(), event.y()).ifPresent(face -> {
                clicked = face.button().key();
                keyboard.sendLive(new KeyEvent.Down(face.button().key()));
            });
        } else if (event.kind() == PointerEvent.Kind.RELEASE && clicked != null) {
            keyboard.sendLive(new KeyEvent.Up(clicked));
            clicked = null;
        }
    }
}
