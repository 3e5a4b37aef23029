package pentomino.console;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The screen, keys, clock and speaker that all programs of one context share. With no {@link Display} it is headless,
 * and otherwise the same.
 *
 * <p>Frames are counted, never timed. Only {@link #requestStop}, {@link #holdBetweenFrames} and {@link Keyboard#send} may
 * be called from another thread than the program's.
 */
public final class Console {
    /** How many frames may pass before the console looks for what another thread has sent. */
    private static final int LONGEST_QUIET_STRETCH = 1 << 14;

    private static final long SEEDS_FROM_CLOCK = 1_000_000_000;

    private final Keyboard keyboard = new Keyboard(this::endQuietStretch);
    private final Speaker speaker = new Speaker();
    private final DisplayConnection displayConnection = new DisplayConnection(keyboard, speaker);
    private final List<FrameListener> listeners = new CopyOnWriteArrayList<>();

    private @Nullable FrameListener finalListener;
    private long frames;
    private long frameLimit = Long.MAX_VALUE;
    private long quietUntil;

    /** What {@link #quietUntil} was when a device was attached, unless something has happened since. */
    private long quietBeforeAttach;

    private long framesWithKeys;
    private long seed;
    private boolean observed;
    private boolean notifying;
    private boolean hasController;
    private @Nullable Canvas picture;
    private boolean pictureIsCurrent;
    private volatile boolean stopRequested;
    private volatile boolean holdRequested;
    private final CountDownLatch held = new CountDownLatch(1);
    private @Nullable Device device;

    public Keyboard keyboard() {
        return keyboard;
    }

    public Speaker speaker() {
        return speaker;
    }

    public DisplayConnection displayConnection() {
        return displayConnection;
    }

    /** The number of complete frames, of all programs together. */
    public long frames() {
        return frames;
    }

    /** The number of frames before the one that was begun last, which is where an error lies. */
    public long framesBeforeLatest() {
        return framesWithKeys > frames ? frames : frames - 1;
    }

    public long seed() {
        return seed;
    }

    public void setSeed(long seed) {
        this.seed = seed;
    }

    /** Takes what {@code --seed}, {@code --frames} and {@code --keys} say. With no seed, only a headless run repeats. */
    public void configure(Optional<Long> chosenSeed, Optional<Long> limit, Optional<KeyScript> keys, boolean headless) {
        OptionalLong scripted = keys.map(KeyScript::seed).orElseGet(OptionalLong::empty);
        setSeed(chosenSeed.orElse(scripted.orElse(headless ? 0 : System.currentTimeMillis() % SEEDS_FROM_CLOCK)));
        limit.ifPresent(this::setFrameLimit);
        keys.ifPresent(keyboard::play);
    }

    public boolean hasFrameLimit() {
        return frameLimit != Long.MAX_VALUE;
    }

    /** How many more frames may be run. */
    public long framesLeft() {
        return Math.max(0, frameLimit - frames);
    }

    public void setFrameLimit(long frameLimit) {
        this.frameLimit = frameLimit;
        endQuietStretch();
    }

    /** Refuses the running program its next frame. */
    public void requestStop() {
        stopRequested = true;
        endQuietStretch();
    }

    /**
     * Keeps the running program from its next frame for good, so that cancelling it leaves a whole picture. Returns when
     * the program is there, or after that long if it is not.
     */
    public void holdBetweenFrames(Duration patience) throws InterruptedException {
        holdRequested = true;
        endQuietStretch();
        var _ = held.await(displayConnection.isAwaitingFrame() ? 0 : patience.toNanos(), TimeUnit.NANOSECONDS);
    }

    public boolean isHoldRequested() {
        return holdRequested;
    }

    /** Where the program's thread waits to be cancelled. */
    public void hold() throws InterruptedException {
        held.countDown();
        Thread.sleep(Long.MAX_VALUE);
    }

    public void clearStopRequest() {
        if (stopRequested) { // reading a volatile is much the cheaper
            stopRequested = false;
        }
    }

    public void addFrameListener(FrameListener listener) {
        listeners.add(listener);
        updateObserved();
    }

    /** Sets the one listener that hears of a frame after all others, and even of those that they run themselves. */
    public void setFinalListener(@Nullable FrameListener listener) {
        finalListener = listener;
        updateObserved();
    }

    /** Adds a listener that may also send keys. */
    public void addController(FrameListener controller) {
        addFrameListener(controller);
        hasController = true;
    }

    /** Whether a key may yet come, from a window, a script or a controller. */
    public boolean mayBeSentKeys() {
        return hasController || displayConnection.isWindowed() || keyboard.expectsInput();
    }

    /** The device of the program that runs or ran last. */
    public Optional<Device> device() {
        return Optional.ofNullable(device);
    }

    public void attach(Device newDevice) {
        device = newDevice;
        forgetPicture();
        displayConnection.attach(newDevice);
        updateObserved();
        quietBeforeAttach = observed ? 0 : quietUntil;
        quietUntil = 0;
    }

    /** Opens the attached device's window, if it is to have one, without waiting for its first complete frame. */
    public void openDisplay() {
        displayConnection.open();
        updateObserved();
        if (displayConnection.isWindowed()) {
            endQuietStretch();
        }
    }

    /** The current picture, at the machine's own resolution. The next call may paint over it. */
    public Optional<Canvas> picture() {
        if (device != null && !pictureIsCurrent) {
            picture = Canvas.of(device.screen(), picture);
            // Between two frames nothing paints, so a listener that reads every pixel pays for one picture.
            pictureIsCurrent = notifying;
        }
        return Optional.ofNullable(picture);
    }

    /** Says that a program ran, and may have painted, outside its frames. */
    public void forgetPicture() {
        pictureIsCurrent = false;
    }

    /** Whether the next frame needs no {@link #beginFrame}: it has no keys, and nothing forbids it. */
    public boolean nextFrameIsQuiet() {
        return frames < quietUntil;
    }

    /** How many frames, from the first that is not complete, need no {@link #beginFrame}. */
    public long quietFrames() {
        if (frames < quietUntil && !stopRequested && !holdRequested) {
            quietUntil = endOfQuietStretch();
        }
        return Math.max(0, quietUntil - frames);
    }

    /** Applies the next frame's keys, or returns false if that frame must not run. */
    public boolean beginFrame() {
        if (stopRequested || frames >= frameLimit) {
            return false;
        }
        if (frames < quietBeforeAttach) {
            framesWithKeys = frames + 1;
            quietUntil = quietBeforeAttach;
            return true; // as in most calls from a script, which should be quick
        }
        displayConnection.pollInput();
        if (framesWithKeys <= frames) {
            framesWithKeys = frames + 1;
            keyboard.beginFrame(frames + 1);
        } else {
            keyboard.forgetEvents();
        }
        boolean busy = displayConnection.isWindowed() || keyboard.hasEvents();
        quietUntil = busy ? 0 : endOfQuietStretch();
        return true;
    }

    /** Completes frames. If the console {@link #isObserved}, {@link #publishFrame} must follow each. */
    public void countFrames(long count) {
        frames += count;
    }

    /** Whether a window, a recorder or a script wants to hear of each frame. */
    public boolean isObserved() {
        return observed;
    }

    /** Hands the frame just completed to the listeners and the window. */
    public void publishFrame() {
        if (!displayConnection.isWindowed()) {
            openDisplay();
        }
        // A listener may run another program, whose frames must not call that listener again.
        if (!notifying && device != null) {
            Device current = device;
            notifying = true;
            try {
                listeners.forEach(listener -> listener.frameCompleted(frames, current));
            } finally {
                notifying = false;
                forgetPicture();
            }
        }
        if (finalListener != null && device != null) {
            finalListener.frameCompleted(frames, device);
        }
        displayConnection.offerPicture();
    }

    /**
     * Gives an ended program the keys that a script has for it, or else for a moment those of its window.
     *
     * @param mayWait whether a window goes on showing the program
     */
    public Device.AfterEnd afterEnd(boolean mayWait) throws InterruptedException {
        endQuietStretch();
        Device.AfterEnd next = Device.AfterEnd.CLOSE;
        if (device != null && framesLeft() > 0 && keyboard.beginScriptedIdleFrame(frames + 1)) {
            next = displayConnection.answerToKeys(device);
        } else if (mayWait) {
            next = displayConnection.idle();
        }
        if (next == Device.AfterEnd.RUN_AGAIN) {
            keyboard.recordIdleFrames(frames + 1);
        }
        return next;
    }

    private long endOfQuietStretch() {
        long beforeKeys = keyboard.nextFrameWithEvents() - 1;
        return Math.min(Math.min(frameLimit, beforeKeys), frames + LONGEST_QUIET_STRETCH);
    }

    private void updateObserved() {
        observed = !listeners.isEmpty() || finalListener != null || displayConnection.wantsFrames();
    }

    private void endQuietStretch() {
        quietBeforeAttach = 0;
        quietUntil = 0;
    }
}
