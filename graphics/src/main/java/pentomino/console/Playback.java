package pentomino.console;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** What is left to play of a keyboard's key scripts. */
final class Playback {
    private final Deque<KeyScript.Entry> inFrames = new ArrayDeque<>();
    private final Deque<KeyScript.Entry> afterEnds = new ArrayDeque<>();
    private long lastExclusiveFrame = -1;

    void add(KeyScript script) {
        for (KeyScript.Entry entry : script.entries()) {
            (entry.afterEnd() ? afterEnds : inFrames).add(entry);
            if (script.exclusive()) {
                lastExclusiveFrame = Math.max(lastExclusiveFrame, entry.frame());
            }
        }
    }

    List<KeyEvent> takeFrame(long frame) {
        return takeThrough(frame, inFrames);
    }

    /** The events for one ending, if any are due before that frame. */
    List<KeyEvent> takeEnding(long frame) {
        return afterEnds.isEmpty()
                ? List.of()
                : takeThrough(Math.min(frame, afterEnds.getFirst().frame()), afterEnds);
    }

    boolean isExclusiveIn(long frame) {
        return frame <= lastExclusiveFrame;
    }

    long nextFrame() {
        return inFrames.isEmpty() ? Long.MAX_VALUE : inFrames.getFirst().frame();
    }

    Stream<KeyEvent> eventsToCome() {
        return inFrames.stream().map(KeyScript.Entry::event);
    }

    private static List<KeyEvent> takeThrough(long frame, Deque<KeyScript.Entry> entries) {
        List<KeyEvent> due = new ArrayList<>();
        while (!entries.isEmpty() && entries.getFirst().frame() <= frame) {
            due.add(entries.removeFirst().event());
        }
        return due;
    }
}
