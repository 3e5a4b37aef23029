package pentomino.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Queues keys from scripts, hosts and people, and applies them to its {@link KeyState} between frames. */
public final class Keyboard extends KeyState {
    private final Runnable onSend;
    private final Queue<KeyEvent> sent = new ConcurrentLinkedQueue<>();
    private final Queue<KeyEvent> live = new ConcurrentLinkedQueue<>();
    private final Playback playback = new Playback();
    private final List<Key> pressed = new ArrayList<>();

    private final List<KeyEvent> eventsSinceEnd = new ArrayList<>();
    private final List<Consumer<KeyScript.Entry>> recorders = new ArrayList<>();
    /** A person's events that have been applied, and are not in the history yet. */
    private final List<KeyEvent> liveEvents = new ArrayList<>();

    private @Nullable KeyHistory history;
    private volatile boolean wasSentKeys;
    private boolean hasEvents;
    private boolean scriptOwnsCapsLock;
    private KeyEvent.@Nullable CapsLock withheldCapsLock;

    Keyboard(Runnable onSend) {
        this.onSend = onSend;
    }

    /** Queues an event for the next frame. Any thread may call this. */
    public void send(KeyEvent event) {
        sent.add(event);
        wasSentKeys = true;
        onSend.run();
    }

    /** Queues what a person did. A tap shorter than a frame is held for one, or a program that polls would miss it. */
    public void sendLive(KeyEvent event) {
        live.add(event);
        onSend.run();
    }

    /** Until a person presses a key, the real Caps Lock is then ignored, so that it cannot change a replay. */
    public void play(KeyScript script) {
        scriptOwnsCapsLock = true;
        playback.add(script);
        onSend.run();
    }

    /** Adds what a person does to the history, or while that is replayed takes it from there. */
    public void setHistory(KeyHistory history) {
        this.history = history;
    }

    /** Tells the recorder of every event that a program sees. */
    public void addRecorder(Consumer<KeyScript.Entry> recorder) {
        recorders.add(recorder);
    }

    /** Whether any event came through {@link #send}, as it will again in a replay. */
    public boolean wasSentKeys() {
        return wasSentKeys;
    }

    public boolean hasEvents() {
        return hasEvents;
    }

    /** Whether a key is already known to go down, or text to be typed, in a later frame. */
    public boolean expectsInput() {
        return Stream.concat(sent.stream(), playback.eventsToCome()).anyMatch(Keyboard::isInput);
    }

    long nextFrameWithEvents() {
        if (!sent.isEmpty() || !live.isEmpty() || !pressed.isEmpty()) {
            return 0;
        }
        return playback.nextFrame();
    }

    void beginFrame(long frame) {
        if (history != null) {
            live.addAll(history.take(frame, false));
        }
        applyScripted(frame, playback.takeFrame(frame));
        record(frame, changes(), false);
    }

    /** Takes live keys while no program runs. */
    void beginIdleFrame() {
        applyEvents(List.of());
        if (!recorders.isEmpty()) {
            eventsSinceEnd.addAll(changes());
        }
    }

    /** Takes a script's or a replay's keys for a program that has ended before that frame, or returns false if it has none. */
    boolean beginScriptedIdleFrame(long frame) {
        List<KeyEvent> due = playback.takeEnding(frame);
        List<KeyEvent> replayed = due.isEmpty() && history != null ? history.take(frame, true) : List.of();
        if (due.isEmpty() && replayed.isEmpty()) {
            return false;
        }
        applyScripted(frame, due);
        replayed.forEach(this::applyLive);
        hasEvents = !changes().isEmpty();
        eventsSinceEnd.addAll(changes());
        return true;
    }

    /** The keys of idle frames matter to a recording only if they make the program run again. */
    void recordIdleFrames(long nextFrame) {
        record(nextFrame, eventsSinceEnd, true);
        eventsSinceEnd.clear();
    }

    @Override
    void forgetEvents() {
        super.forgetEvents();
        hasEvents = false;
    }

    private void record(long frame, List<KeyEvent> seen, boolean afterEnd) {
        if (history != null) {
            history.add(frame, liveEvents, afterEnd);
            liveEvents.clear();
        }
        for (Consumer<KeyScript.Entry> recorder : recorders) {
            seen.forEach(event -> recorder.accept(new KeyScript.Entry(frame, event, afterEnd)));
        }
    }

    private void applyScripted(long frame, List<KeyEvent> scripted) {
        if (playback.isExclusiveIn(frame)) {
            sent.clear();
        }
        applyEvents(scripted);
    }

    private void applyEvents(List<KeyEvent> scripted) {
        forgetEvents();
        for (int i = 0; i < pressed.size(); i++) {
            super.apply(new KeyEvent.Up(pressed.get(i)));
        }
        pressed.clear();
        for (int i = 0; i < scripted.size(); i++) {
            apply(scripted.get(i));
        }
        for (KeyEvent event = sent.poll(); event != null; event = sent.poll()) {
            apply(event);
        }
        for (KeyEvent event = live.peek(); event != null && !endsTap(event); event = live.peek()) {
            applyLive(live.remove());
        }
        hasEvents = !changes().isEmpty();
    }

    private void applyLive(KeyEvent event) {
        if (history != null) {
            liveEvents.add(event);
        }
        if (scriptOwnsCapsLock && event instanceof KeyEvent.CapsLock lock) {
            withheldCapsLock = lock;
            return;
        }
        if (withheldCapsLock != null && event instanceof KeyEvent.Keystroke) {
            apply(withheldCapsLock);
            withheldCapsLock = null;
            scriptOwnsCapsLock = false;
        }
        apply(event);
    }

    @Override
    void apply(KeyEvent event) {
        super.apply(event);
        if (event instanceof KeyEvent.Press(Key key)) {
            pressed.add(key);
        }
    }

    private static boolean isInput(KeyEvent event) {
        return !(event instanceof KeyEvent.Up
                || event instanceof KeyEvent.Release
                || event instanceof KeyEvent.CapsLock);
    }
}
