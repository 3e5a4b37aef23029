package pentomino.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The key queue and the set of held keys. Both change only between frames. */
public final class Keyboard {
    private final Runnable onSend;
    private final Queue<KeyEvent> sent = new ConcurrentLinkedQueue<>();
    private final Queue<KeyEvent> live = new ConcurrentLinkedQueue<>();
    private final Playback playback = new Playback();
    private final List<Key> pressed = new ArrayList<>();
    private final List<KeyEvent> events = new ArrayList<>();
    private final List<KeyEvent> eventsSinceEnd = new ArrayList<>();
    private final List<Consumer<KeyScript.Entry>> recorders = new ArrayList<>();
    private volatile boolean wasSentKeys;
    private boolean hasEvents;
    private boolean capsLock;
    // Two words, not a set, so that compiled guest code tests a key in one instruction.
    private long heldLow;
    private long heldHigh;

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

    public void play(KeyScript script) {
        playback.add(script);
        onSend.run();
    }

    /** Tells the recorder of every event that a program sees. */
    public void addRecorder(Consumer<KeyScript.Entry> recorder) {
        recorders.add(recorder);
    }

    /** Whether any event came through {@link #send}, as it will again in a replay. */
    public boolean wasSentKeys() {
        return wasSentKeys;
    }

    public boolean isHeld(Key key) {
        return ((key.inLowWord() ? heldLow : heldHigh) & key.bit()) != 0;
    }

    public boolean isAnyHeld() {
        return (heldLow | heldHigh) != 0;
    }

    public boolean isCapsLockOn() {
        return capsLock;
    }

    public boolean hasEvents() {
        return hasEvents;
    }

    /** This frame's downs, ups and typed text, in order. A held key has no second down, and a free one no up. */
    public List<KeyEvent> events() {
        return List.copyOf(events);
    }

    /** Whether a key is already known to go down, or text to be typed, in a later frame. */
    public boolean expectsInput() {
        return Stream.concat(sent.stream(), playback.eventsToCome()).anyMatch(event -> !(event instanceof KeyEvent.Up));
    }

    long nextFrameWithEvents() {
        if (!sent.isEmpty() || !live.isEmpty() || !pressed.isEmpty()) {
            return 0;
        }
        return playback.nextFrame();
    }

    void beginFrame(long frame) {
        applyScripted(frame, playback.takeFrame(frame));
        record(frame, events, false);
    }

    /** Takes live keys while no program runs. */
    void beginIdleFrame() {
        applyEvents(List.of());
        if (!recorders.isEmpty()) {
            eventsSinceEnd.addAll(events);
        }
    }

    /** Takes a script's keys for a program that has ended before that frame, or returns false if it has none. */
    boolean beginScriptedIdleFrame(long frame) {
        List<KeyEvent> due = playback.takeEnding(frame);
        if (due.isEmpty()) {
            return false;
        }
        applyScripted(frame, due);
        eventsSinceEnd.addAll(events);
        return true;
    }

    /** The keys of idle frames matter to a recording only if they make the program run again. */
    void recordIdleFrames(long nextFrame) {
        record(nextFrame, eventsSinceEnd, true);
        eventsSinceEnd.clear();
    }

    void forgetEvents() {
        events.clear();
        hasEvents = false;
    }

    private void record(long frame, List<KeyEvent> seen, boolean afterEnd) {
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
        pressed.forEach(this::release);
        pressed.clear();
        scripted.forEach(this::apply);
        for (KeyEvent event = sent.poll(); event != null; event = sent.poll()) {
            apply(event);
        }
        for (KeyEvent event = live.peek(); event != null && !endsTap(event); event = live.peek()) {
            apply(live.remove());
        }
        hasEvents = !events.isEmpty();
    }

    private boolean endsTap(KeyEvent event) {
        return event instanceof KeyEvent.Up(Key key) && events.contains(new KeyEvent.Down(key));
    }

    private void apply(KeyEvent event) {
        switch (event) {
            case KeyEvent.Down(Key key) -> hold(key);
            case KeyEvent.Up(Key key) -> release(key);
            case KeyEvent.Press(Key key) -> {
                hold(key);
                pressed.add(key);
            }
            case KeyEvent.Typed _, KeyEvent.Flip _ -> events.add(event);
        }
    }

    private void hold(Key key) {
        if (!isHeld(key)) {
            toggle(key);
            capsLock ^= key == Key.CAPS_LOCK;
            events.add(new KeyEvent.Down(key));
        }
    }

    private void release(Key key) {
        if (isHeld(key)) {
            toggle(key);
            events.add(new KeyEvent.Up(key));
        }
    }

    private void toggle(Key key) {
        if (key.inLowWord()) {
            heldLow ^= key.bit();
        } else {
            heldHigh ^= key.bit();
        }
    }
}
