package pentomino.console;

import java.util.Map;

/** A device that states its title and its keys once, when it is made. */
public abstract class AbstractDevice implements Device {
    private final String title;
    private final String controls;
    private final Map<PadButton, Key> gamepad;

    protected AbstractDevice(String title, String controls, Map<PadButton, Key> gamepad) {
        this.title = title;
        this.controls = controls;
        this.gamepad = gamepad;
    }

    @Override
    public String title() {
        return title;
    }

    @Override
    public final String controls() {
        return controls;
    }

    @Override
    public final Map<PadButton, Key> gamepad() {
        return gamepad;
    }
}
