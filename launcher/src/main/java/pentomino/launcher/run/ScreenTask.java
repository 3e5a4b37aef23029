package pentomino.launcher.run;

import java.util.Optional;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.launcher.io.ExitStatus;
import pentomino.launcher.view.SharedWindow;
import pentomino.launcher.view.picker.Picker;
import pentomino.window.Window;

/** Shows a device of the launcher's own, such as the picker, until that closes itself or Escape is pressed. */
final class ScreenTask implements Task {
    private final Device device;
    private final SharedWindow windows;
    private volatile boolean cancelled;

    ScreenTask(Device device, SharedWindow windows) {
        this.device = device;
        this.windows = windows;
    }

    @Override
    public int run() {
        Console console = new Console();
        try {
            Window window = windows.open(console, device, () -> false);
            console.displayConnection().setOpener(unused -> Optional.of(window));
            console.attach(device);
            console.openDisplay();
            Device.AfterEnd next = Device.AfterEnd.STAY;
            while (!cancelled && next == Device.AfterEnd.STAY) {
                next = console.displayConnection().idle();
            }
        } catch (InterruptedException e) {
            cancel();
        }
        return ExitStatus.SUCCESS;
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    /** The picker waits for a person as a game does; any other screen only shows what has ended. */
    @Override
    public boolean isRunning() {
        return device instanceof Picker;
    }
}
