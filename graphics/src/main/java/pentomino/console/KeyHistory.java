package pentomino.console;

import java.util.ArrayList;
import java.util.List;

/**
 * What a person has pressed, frame by frame, kept from one run to the next for a replay. The keys of key scripts and of
 * JavaScript are not in it, since a replay brings those again by itself.
 */
public final class KeyHistory {
    private final List<KeyScript.Entry> entries = new ArrayList<>();
    /** How many entries the present run has had. */
    private int played;

    private boolean replaying;

    /** Gives the entries to the next run, from the first on. */
    public void startReplay() {
        played = 0;
        replaying = true;
    }

    /** Returns the keys that the replay has left down. Later entries stay until the run goes on without them. */
    public HeldKeys stopReplay() {
        replaying = false;
        HeldKeys held = new HeldKeys();
        entries.subList(0, played).forEach(entry -> held.apply(entry.event()));
        return held;
    }

    /** Replays the events of a frame, or else of an ended program's wait before it. */
    List<KeyEvent> take(long frame, boolean afterEnd) {
        List<KeyEvent> due = new ArrayList<>();
        for (; replaying && played < entries.size(); played++) {
            KeyScript.Entry entry = entries.get(played);
            // A changed program may not end where the old one did, and then gets those keys in its next frame.
            if (entry.frame() > frame || (afterEnd && !entry.afterEnd())) {
                break;
            }
            due.add(entry.event());
        }
        return due;
    }

    /** Notes the events of a frame that is not replayed, which takes the place of all that came later. */
    void add(long frame, List<KeyEvent> events, boolean afterEnd) {
        if (!replaying) {
            while (entries.size() > played) {
                entries.removeLast();
            }
            events.forEach(event -> entries.add(new KeyScript.Entry(frame, event, afterEnd)));
            played = entries.size();
        }
    }
}
