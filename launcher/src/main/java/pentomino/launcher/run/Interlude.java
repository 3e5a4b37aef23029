package pentomino.launcher.run;

import java.util.Optional;
import pentomino.console.Canvas;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Screen;
import pentomino.launcher.io.Reporter;
import pentomino.launcher.io.Shell;
import pentomino.window.NoDisplayException;
import pentomino.window.Window;

/** Shows a device of the launcher's own, such as the picker, until that closes itself or Escape is pressed. */
final class Interlude implements Activity {
    private final Shell shell;
    private final Device device;
    private final WindowAccess windows;
    private final Recordings recordings;
    private volatile boolean cancelled;

    Interlude(Shell shell, RunOptions options, Device device, WindowAccess windows) {
        this.shell = shell;
        this.device = device;
        this.windows = windows;
        this.recordings = new Recordings(shell, options, "pento");
    }

    /** An empty screen, to show an error on. */
    static Device blank(Window window) {
        return new Blank(window.look());
    }

    @Override
    public int run() {
        Console console = new Console();
        try {
            Window window = windows.open(console, device, recordings);
            console.viewing().setOpener(unused -> Optional.of(window));
            console.attach(device);
            console.openDisplay();
            while (!cancelled && console.viewing().idle() == Device.AfterEnd.STAY) {
                console.publishFrame();
            }
        } catch (NoDisplayException e) {
            throw new NoWindow(e);
        } catch (InterruptedException e) {
            cancel();
        }
        return new Reporter(shell).runAll(recordings.finishers(Optional.empty(), false));
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isRunning() {
        return false;
    }

    @Override
    public Recordings recordings() {
        return recordings;
    }

    static final class NoWindow extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoWindow(NoDisplayException cause) {
            super(cause.getMessage(), cause);
        }
    }

    /** It keeps the window's size and title. */
    private record Blank(Window.Look look) implements Device, Screen {
        @Override
        public Screen screen() {
            return this;
        }

        @Override
        public String title() {
            return look.title();
        }

        @Override
        public int scale() {
            return look.scale();
        }

        @Override
        public int width() {
            return look.width();
        }

        @Override
        public int height() {
            return look.height();
        }

        @Override
        public void paint(Canvas canvas) {
            canvas.fill(0);
        }
    }
}
