package pentomino.console;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The console's tie to a display: when to open it, and what goes to it and comes back. Headless, all of it is idle. */
public final class DisplayConnection {
    public static final int IDLE_FRAMES_PER_SECOND = 60;

    private final Keyboard keyboard;
    private final Speaker speaker;
    private @Nullable Function<Device, Optional<Display>> opener;
    private @Nullable Display display;
    private @Nullable Device device;
    private @Nullable Canvas canvas;
    private boolean pictureIsStale;
    private volatile boolean awaitingFrame;
    private boolean declined;
    private boolean windowExpected;
    private Consumer<Device> idleListener = _ -> {};

    DisplayConnection(Keyboard keyboard, Speaker speaker) {
        this.keyboard = keyboard;
        this.speaker = speaker;
    }

    /** The opener finds a display for a device, or none if it is to run headless. */
    public void setOpener(Function<Device, Optional<Display>> opener) {
        this.opener = opener;
    }

    /** The listener hears of each sixtieth of a second for which an ended program is shown. */
    public void setIdleListener(Consumer<Device> listener) {
        idleListener = listener;
    }

    /** Says that a program is being loaded whose language has a window, which is where a fault in it belongs. */
    public void expectWindow() {
        windowExpected = true;
    }

    public boolean isWindowExpected() {
        return windowExpected;
    }

    public boolean isWindowed() {
        return display != null;
    }

    public boolean hasChords() {
        return display == null || display.hasChords();
    }

    /** How many times faster than usual the window runs; infinite if nothing waits. */
    public double speed() {
        return display == null ? Pacer.UNLIMITED : display.pacer().speed();
    }

    /** Goes back to running headless. */
    public void disconnect() {
        opener = null;
        display = null;
    }

    void open() {
        if (display == null && opener != null && device != null && !declined) {
            display = opener.apply(device).orElse(null);
            declined = display == null;
            if (display != null) {
                speaker.connect(display.newVoice());
            }
        }
        showPicture();
    }

    void attach(Device newDevice) {
        declined &= newDevice.equals(device);
        device = newDevice;
        showPicture();
    }

    /** Whether there is a display, or may yet be one for this device. */
    boolean wantsFrames() {
        return display != null || (opener != null && !declined);
    }

    /** Shows the picture unless one was shown just now, and takes input. Cheap enough to call inside a long frame. */
    public void refresh() {
        pollInput();
        offerPicture();
    }

    void offerPicture() {
        if (display != null) {
            pictureIsStale = true;
            if (display.wantsPicture()) {
                showPicture();
            }
        }
    }

    public void showPicture() {
        if (display != null && device != null) {
            canvas = Canvas.of(device.view(), canvas);
            display.show(canvas, device);
            pictureIsStale = false;
        }
    }

    /** Returns whether the pointer did anything. */
    boolean pollInput() {
        return display != null && device != null && display.deliverInput(keyboard, device);
    }

    /** Sets when the frame after the one just completed is due. */
    public void scheduleNextFrame() {
        if (display != null && device != null) {
            display.pacer().schedule(device.framesPerSecond());
        }
    }

    /** Waits until the next frame is due and not paused. After an interrupt it may be called again. */
    public void awaitNextFrame() throws InterruptedException {
        awaitingFrame = true;
        try {
            while (display != null && !display.awaitTurn()) {
                if (pollInput() || pictureIsStale || (device != null && device.movesBetweenFrames())) {
                    showPicture();
                }
            }
        } finally {
            awaitingFrame = false;
        }
    }

    /** Whether the program is in {@link #awaitNextFrame}. Any thread may ask. */
    boolean isAwaitingFrame() {
        return awaitingFrame;
    }

    /** Opens a message box, which {@link #awaitDismissal} waits for. */
    public void showMessage(String text) {
        if (display != null) {
            showPicture();
            display.showMessage(text);
        }
    }

    public void awaitDismissal() throws InterruptedException {
        if (display != null) {
            display.awaitDismissal();
        }
    }

    /** Keeps the picture of an ended program alive for one sixtieth of a second. Escape leaves it. */
    public Device.AfterEnd idle() throws InterruptedException {
        if (display == null || device == null) {
            return Device.AfterEnd.CLOSE;
        }
        pollInput();
        keyboard.beginIdleFrame();
        Device.AfterEnd next = answerToKeys(device);
        if (next == Device.AfterEnd.STAY) {
            long due = System.nanoTime() + TimeUnit.SECONDS.toNanos(1) / IDLE_FRAMES_PER_SECOND;
            showPicture();
            idleListener.accept(device);
            display.sleep(Math.max(0, due - System.nanoTime()));
        }
        return next;
    }

    Device.AfterEnd answerToKeys(Device ended) {
        boolean escape = keyboard.events().contains(new KeyEvent.Down(Key.ESCAPE));
        return escape && !ended.usesEscape() ? Device.AfterEnd.CLOSE : ended.idle(keyboard);
    }
}
