package pentomino.console;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import pentomino.console.KeyEvent.Keystroke;
import pentomino.console.KeyEvent.Release;

/** The held keys and Caps Lock, and what the current frame's events did to them. */
public abstract sealed class KeyState permits Keyboard {
    private final Map<Release, Keystroke> held = new HashMap<>();

    // By ordinal. Compiled guest code reads these, so they are no collections.
    private final boolean[] keys = new boolean[Key.values().length];
    private final boolean[] positions = new boolean[keys.length];
    private boolean anyHeld;

    private final List<KeyEvent> events = new ArrayList<>();
    private final List<KeyEvent> typing = new ArrayList<>();
    private final List<KeyEvent> changes = new ArrayList<>();
    private boolean capsLock;

    /** Whether the key is held, wherever the layout has it. */
    public final boolean isHeld(Key key) {
        return keys[key.ordinal()];
    }

    /** Whether the key at that position is held, whatever the layout has there. */
    public final boolean isHeldAt(Key position) {
        return positions[position.ordinal()];
    }

    public final boolean isAnyHeld() {
        return anyHeld;
    }

    public final boolean isCapsLockOn() {
        return capsLock;
    }

    /**
     * This frame's downs and ups by the layout, typed text and flips, in order. A held key has no second down, and a free
     * one no up.
     */
    public final List<KeyEvent> events() {
        return List.copyOf(events);
    }

    /** For a program that reads text: this frame's keystrokes, releases and typed text, in order. */
    public final List<KeyEvent> typing() {
        return List.copyOf(typing);
    }

    /** The events that had an effect, each in its shortest form. Applied again, they have the same effect. */
    List<KeyEvent> changes() {
        return changes;
    }

    void forgetEvents() {
        events.clear();
        typing.clear();
        changes.clear();
    }

    /** What an earlier keystroke would type if it repeated now. Empty if its key is up. */
    public final Optional<Keystroke> repeatOf(Keystroke keystroke) {
        return Optional.ofNullable(held.get(keystroke.release())).map(this::withCapsLock);
    }

    /** Whether the event lets go of a key that went down in this frame. */
    boolean endsTap(KeyEvent event) {
        KeyEvent release = event instanceof KeyEvent.Up(Key key) ? new Release(key, key) : event;
        return typing.stream()
                .anyMatch(earlier ->
                        earlier instanceof Keystroke down && down.release().equals(release));
    }

    void apply(KeyEvent event) {
        switch (event) {
            case KeyEvent.Down(Key key) -> hold(onUsKeyboard(key));
            case KeyEvent.Press(Key key) -> hold(onUsKeyboard(key));
            case KeyEvent.Up(Key key) -> release(new Release(key, key));
            case Keystroke keystroke -> hold(withCapsLock(keystroke));
            case Release release -> release(release);
            case KeyEvent.CapsLock(boolean on) -> {
                if (on != capsLock) {
                    capsLock = on;
                    changes.add(event);
                }
            }
            case KeyEvent.Typed _ -> {
                typing.add(event);
                events.add(event);
                changes.add(event);
            }
            case KeyEvent.Flip _ -> {
                events.add(event);
                changes.add(event);
            }
        }
    }

    private void hold(Keystroke keystroke) {
        if (held.putIfAbsent(keystroke.release(), keystroke) != null) {
            return;
        }
        Key position = keystroke.position();
        Key key = keystroke.key();
        changes.add(keystroke.equals(onUsKeyboard(position)) ? new KeyEvent.Down(position) : keystroke);
        typing.add(keystroke);
        if (key != null && !isHeld(key)) {
            events.add(new KeyEvent.Down(key));
        }
        capsLock ^= key == Key.CAPS_LOCK;
        updateSets();
    }

    private void release(Release release) {
        if (held.remove(release) == null) {
            return;
        }
        boolean wasShifted = isShifted();
        updateSets();
        Key key = release.key();
        changes.add(key == release.position() ? new KeyEvent.Up(release.position()) : release);
        typing.add(release);
        if (key != null && !isHeld(key)) {
            events.add(new KeyEvent.Up(key));
        }
        if (wasShifted && !isShifted()) {
            held.replaceAll((_, keystroke) -> withoutShift(keystroke));
        }
    }

    private void updateSets() {
        Arrays.fill(keys, false);
        Arrays.fill(positions, false);
        anyHeld = false;
        for (Keystroke keystroke : held.values()) {
            positions[keystroke.position().ordinal()] = true;
            if (keystroke.key() != null) {
                keys[keystroke.key().ordinal()] = true;
                anyHeld = true;
            }
        }
    }

    private boolean isShifted() {
        return isHeld(Key.SHIFT) || isHeld(Key.RIGHT_SHIFT);
    }

    private Keystroke onUsKeyboard(Key key) {
        return withCapsLock(KeyboardLayout.onUsKeyboard(key, isShifted()));
    }

    /** Systems differ on whether Shift undoes Caps Lock. Here it does not. */
    private Keystroke withCapsLock(Keystroke keystroke) {
        return capsLock && keystroke.text().matches("[a-z]")
                ? keystroke.withText(keystroke.text().toUpperCase(Locale.ROOT))
                : keystroke;
    }

    private static Keystroke withoutShift(Keystroke keystroke) {
        return keystroke.text().isEmpty() ? keystroke : keystroke.withText(PortableText.of(keystroke.symbol()));
    }
}
