package pentomino.window;

import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Display;
import pentomino.console.HeldKeys;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;
import pentomino.console.Pacer;
import pentomino.console.PadButton;
import pentomino.console.PointerEvent;
import pentomino.console.Voice;

/** What the program's thread and the window's thread share. It holds no libGDX object, so it needs no display. */
public final class Window implements Display {
    private static final long SHORTEST_PICTURE_NANOS = TimeUnit.SECONDS.toNanos(1) / 120;

    /** What the window should look like, apart from its pixels. */
    public record Look(String title, int width, int height, int scale) {}

    private final WindowSettings settings;
    private final WindowListener listener;
    private final Pacer pacer = new Pacer();
    private final FrameTimes frameTimes = new FrameTimes();
    private final Overlays overlays = new Overlays(pacer, frameTimes);
    private final Queue<KeyEvent> keys = new ConcurrentLinkedQueue<>();
    private final Queue<PointerEvent> pointerEvents = new ConcurrentLinkedQueue<>();
    private final HeldKeys held = new HeldKeys();
    private final AudioOutput audio = new AudioOutput();

    private volatile Look look;
    private volatile Map<PadButton, Key> gamepad;
    private volatile boolean closing;
    private volatile boolean capsLock;
    private long shownAt;
    private @Nullable Canvas picture;
    private boolean pictureIsNew;

    public Window(WindowSettings settings, Device device, WindowListener listener) {
        this.settings = settings;
        this.listener = listener;
        this.look = lookOf(device, device.view().width(), device.view().height());
        this.gamepad = device.gamepad();
        pacer.setSpeed(settings.speed());
        if (settings.showsPerformance()) {
            overlays.togglePerformance();
        }
    }

    public Overlays overlays() {
        return overlays;
    }

    public FrameTimes frameTimes() {
        return frameTimes;
    }

    /** Forgets what belonged to the last program: its input, sound, notes and dialogs. Caps Lock stays. */
    public void reset() {
        keys.clear();
        keys.add(new KeyEvent.CapsLock(capsLock));
        pointerEvents.clear();
        audio.mute();
        frameTimes.skipInterval();
        overlays.reset();
    }

    /** Drops the input that came during a replay, and changes the keys that it left down to those that are down now. */
    public void takeOverKeys(HeldKeys replayed) {
        synchronized (held) {
            keys.clear();
            keys.add(new KeyEvent.CapsLock(capsLock));
            keys.addAll(replayed.changesTo(held));
        }
        pointerEvents.clear();
    }

    @Override
    public synchronized boolean wantsPicture() {
        return System.nanoTime() - shownAt >= SHORTEST_PICTURE_NANOS;
    }

    @Override
    public synchronized void show(Canvas canvas, Device device) {
        picture = canvas.copy(picture);
        pictureIsNew = true;
        shownAt = System.nanoTime();
        look = lookOf(device, canvas.width(), canvas.height());
        gamepad = device.gamepad();
        overlays.describe(device);
    }

    @Override
    public boolean deliverInput(Keyboard keyboard, Device device) {
        for (KeyEvent key = keys.poll(); key != null; key = keys.poll()) {
            keyboard.sendLive(key);
        }
        boolean pointed = !pointerEvents.isEmpty();
        for (PointerEvent event = pointerEvents.poll(); event != null; event = pointerEvents.poll()) {
            device.point(event, keyboard);
        }
        return pointed;
    }

    @Override
    public Pacer pacer() {
        return pacer;
    }

    @Override
    public boolean awaitTurn() throws InterruptedException {
        return pacer.awaitTurn();
    }

    @Override
    public void sleep(long nanos) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(nanos);
    }

    @Override
    public boolean hasChords() {
        return true;
    }

    @Override
    public Voice newVoice() {
        return audio.newVoice();
    }

    @Override
    public void showMessage(String text) {
        overlays.showMessage(text);
    }

    @Override
    public void awaitDismissal() throws InterruptedException {
        overlays.awaitDismissal();
    }

    /** The latest picture shown, without overlays. */
    public synchronized Optional<Canvas> picture() {
        return Optional.ofNullable(picture).map(latest -> latest.copy(null));
    }

    /** Lends the picture to the consumer, if it has not had this one yet. */
    synchronized void takeNewPicture(Consumer<Canvas> consumer) {
        if (pictureIsNew && picture != null) {
            pictureIsNew = false;
            consumer.accept(picture);
        }
    }

    public Look look() {
        return look;
    }

    WindowListener listener() {
        return listener;
    }

    /** Caps Lock as the program has it once it has taken all waiting keys. */
    boolean isCapsLockOn() {
        return capsLock;
    }

    /** Queues what a person did at the keyboard or a gamepad. */
    public void send(KeyEvent event) {
        if (event instanceof KeyEvent.CapsLock(boolean on)) {
            capsLock = on;
        } else if (event instanceof KeyEvent.Keystroke keystroke && keystroke.key() == Key.CAPS_LOCK) {
            capsLock = !capsLock;
        }
        synchronized (held) {
            held.apply(event);
            keys.add(event);
        }
    }

    void send(PointerEvent event) {
        pointerEvents.add(event);
    }

    Optional<Key> keyFor(PadButton button) {
        return Optional.ofNullable(gamepad.get(button));
    }

    boolean isClosing() {
        return closing;
    }

    void close() {
        audio.close();
        closing = true;
    }

    private Look lookOf(Device device, int width, int height) {
        return new Look(device.title(), width, height, settings.scale().orElse(device.scale()));
    }
}
