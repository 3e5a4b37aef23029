package pentomino.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.KeyEvent.Keystroke;
import pentomino.console.KeyEvent.Release;

/** The keys that a series of events has left down. */
public final class HeldKeys {
    /** The event that put each key down, by the one that lets it go. */
    private final Map<Release, KeyEvent> downs = new LinkedHashMap<>();

    public void apply(KeyEvent event) {
        switch (event) {
            case KeyEvent.Down(Key key) -> downs.put(new Release(key, key), event);
            case Keystroke keystroke -> downs.put(keystroke.release(), event);
            case KeyEvent.Up(Key key) -> downs.remove(new Release(key, key));
            case Release release -> downs.remove(release);
            default -> {}
        }
    }

    /** The fewest events after which the other's keys are held, and none else. */
    public List<KeyEvent> changesTo(HeldKeys other) {
        List<KeyEvent> changes = new ArrayList<>(downs.keySet());
        changes.removeAll(other.downs.keySet());
        other.downs.forEach((release, down) -> {
            if (!downs.containsKey(release)) {
                changes.add(down);
            }
        });
        return changes;
    }
}
