package pentomino.launcher.replay;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import pentomino.console.KeyHistory;
import pentomino.console.KeyScript;

/**
 * All that decided a run, and the frame to which its next replay goes. It outlasts rewinds and resumes, each of which has
 * a {@link Replay} of its own; a restart begins a new one. The window's thread and the program's both use it.
 */
public final class Timeline {
    private static final int REWIND_SECONDS = 2;

    private enum State {
        /** The player has the program, which may have ended. */
        LIVE,
        /** A replay is wanted, and the present run is being cancelled. */
        REQUESTED,
        REPLAYING
    }

    /** What a wish to rewind comes to. */
    public sealed interface Rewind {}

    public record Refused(String reason) implements Rewind {}

    /** No new run is needed if a replay is under way, and has not passed the new goal. */
    public record Accepted(boolean needsNewRun) implements Rewind {}

    final KeyHistory keys = new KeyHistory();
    final HistoryLimit limit = new HistoryLimit();
    final FileHistory files = new FileHistory(limit);
    final InputHistory input = new InputHistory(limit);

    private Optional<Long> seed = Optional.empty();
    private Optional<KeyScript> script = Optional.empty();
    private State state = State.LIVE;
    private boolean keepsNothing;
    private boolean edited;
    private boolean stopRequested;
    /** Where the player is. It stays ahead of {@link #frame} after a replay that fell short, so that the next tries again. */
    private long goal;

    private long frame;
    private int framesPerSecond;
    private OptionalLong frameBeforeError = OptionalLong.empty();

    /** A timeline for runs that will not be replayed, which so need not pay for a history. */
    public static Timeline without(String reason) {
        Timeline timeline = new Timeline();
        timeline.limit.noteGap(reason);
        timeline.keepsNothing = true;
        return timeline;
    }

    /** Moves the goal to just before an error, or else back by one frame or by two seconds. */
    public synchronized Rewind rewind(boolean oneFrame) {
        long from = state == State.LIVE ? frame : goal;
        long step = oneFrame ? 1 : (long) REWIND_SECONDS * framesPerSecond;
        long target = hasFailed() ? frameBeforeError.orElseThrow() : Math.min(from - 1, Math.max(1, from - step));
        if (limit.gap().isPresent()) {
            return new Refused("cannot rewind: " + limit.gap().orElseThrow());
        }
        if (target < 1) {
            return new Refused("there is no earlier frame");
        }
        goal = target;
        state = state == State.REPLAYING && frame < target ? State.REPLAYING : State.REQUESTED;
        return new Accepted(state == State.REQUESTED);
    }

    /** Says that the program was saved. Returns the reason if its run cannot be replayed. */
    public synchronized Optional<String> resume() {
        edited = true;
        state = State.REQUESTED;
        return limit.gap();
    }

    /** Ends the replay at its next frame. */
    public synchronized void stopReplay() {
        stopRequested = true;
    }

    public synchronized boolean hasFailed() {
        return state == State.LIVE && frameBeforeError.isPresent();
    }

    /** Whether the present run is about to give way to a rewind. */
    synchronized boolean isRewindRequested() {
        return state == State.REQUESTED && !edited;
    }

    /** The first run's, ever after. */
    synchronized Optional<Long> seed() {
        return seed;
    }

    /** The key script as it was first read, or as it has been since the last save. */
    synchronized KeyScript script(Supplier<KeyScript> reader) {
        script = script.or(() -> Optional.of(reader.get()));
        return script.orElseThrow();
    }

    boolean keepsNothing() {
        return keepsNothing;
    }

    /** Starts a run, and returns whether it is a replay. */
    synchronized boolean begin() {
        if (edited) {
            files.forgetUnsaved();
            script = Optional.empty();
        }
        edited = false;
        stopRequested = false;
        frame = 0;
        frameBeforeError = OptionalLong.empty();
        state = goal > 0 ? State.REPLAYING : State.LIVE;
        keys.startReplay();
        return state == State.REPLAYING;
    }

    synchronized void noteSeed(long used) {
        seed = Optional.of(used);
    }

    /** Returns whether a replay has to end at this frame. */
    synchronized boolean noteFrame(long completed, int rate) {
        frame = completed;
        framesPerSecond = rate;
        frameBeforeError = OptionalLong.empty(); // it has been run again
        if (state == State.LIVE) {
            goal = completed;
        }
        boolean arrives = state == State.REPLAYING && (completed >= goal || stopRequested);
        state = arrives ? State.LIVE : state;
        return arrives;
    }

    /** Says that the replayed program has ended before the goal. Returns false if another replay is wanted by now. */
    synchronized boolean noteEarlyEnd() {
        state = state == State.REPLAYING ? State.LIVE : state;
        return state == State.LIVE;
    }

    /** For a run whose single frames nobody followed. */
    synchronized void noteUnfollowedFrames(long frames) {
        goal = edited || state == State.LIVE ? Math.max(goal, frames) : goal;
    }

    synchronized void noteError(OptionalLong frameBefore) {
        frameBeforeError = frameBefore;
    }

    /** From 0 to 1. */
    synchronized double progress() {
        return Math.min(1, (double) frame / Math.max(1, goal));
    }
}
