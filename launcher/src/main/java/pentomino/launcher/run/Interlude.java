package pentomino.launcher.run;

import java.util.Optional;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.launcher.ExitStatus;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;

/** Shows a device of the launcher's own, such as the picker, until that closes itself or Escape is pressed. */
final class Interlude implements Activity {
    private final Device device;
    private final WindowAccess windows;
    private volatile boolean cancelled;

    Interlude(Device device, WindowAccess windows) {
        this.device = device;
        this.windows = windows;
    }

    @Override
    public int run() {
        Console console = new Console();
        try {
            Window window = windows.open(console, device);
            console.viewing().setOpener(unused -> Optional.of(window));
            console.attach(device);
            console.openDisplay();
            Device.AfterEnd next = Device.AfterEnd.STAY;
            while (!cancelled && next == Device.AfterEnd.STAY) {
                next = console.viewing().idle();
            }
        } catch (NoDisplayException e) {
            throw new NoWindow(e);
        } catch (InterruptedException e) {
            cancel();
        }
        return ExitStatus.SUCCESS;
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isRunning() {
        return false;
    }

    static final class NoWindow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoWindow(NoDisplayException cause) {
            super(cause.getMessage(), cause);
        }
    }
}
