package pentomino.console;

import java.util.concurrent.TimeUnit;

/** Paces frames by the wall clock. The program's thread waits here; the window's thread pauses it and sets its speed. */
public final class Pacer {
    /** The speed at which nothing waits. */
    public static final double UNLIMITED = Double.POSITIVE_INFINITY;

    private static final long SECOND = TimeUnit.SECONDS.toNanos(1);
    private static final long LONGEST_WAIT = SECOND / 50;
    /** A program later than this does not hurry to catch up. */
    private static final long LONGEST_LAG = SECOND / 10;

    private double speed = 1;
    private boolean paused;
    private boolean suspended;
    private int stepsAllowed;
    private long due = System.nanoTime();

    public synchronized double speed() {
        return speed;
    }

    public synchronized void setSpeed(double speed) {
        this.speed = speed;
        due = System.nanoTime();
        notifyAll();
    }

    public synchronized boolean isPaused() {
        return paused;
    }

    public synchronized void setPaused(boolean paused) {
        this.paused = paused;
        stepsAllowed = 0;
        notifyAll();
    }

    /** Holds the program as a pause does, and leaves the user's own pause as it is. */
    public synchronized void setSuspended(boolean suspended) {
        this.suspended = suspended;
        notifyAll();
    }

    /** Pauses, or if already paused lets one frame run. */
    public synchronized void step() {
        stepsAllowed = paused ? stepsAllowed + 1 : 0;
        paused = true;
        notifyAll();
    }

    synchronized void schedule(int framesPerSecond) {
        long now = System.nanoTime();
        long period = (long) (SECOND / (framesPerSecond * speed));
        due = (now - due > LONGEST_LAG + period ? now : due) + period;
    }

    /** How long to wait before asking again, which is never long. At 0 or less the next frame may run, and a step is used up. */
    public synchronized long nanosUntilTurn() {
        if (stepsAllowed > 0) {
            stepsAllowed--;
            return 0;
        }
        return paused || suspended ? LONGEST_WAIT : Math.min(due - System.nanoTime(), LONGEST_WAIT);
    }

    public synchronized boolean isDue() {
        return !paused && !suspended && due - System.nanoTime() <= 0;
    }

    /** {@link Display#awaitTurn} for a thread that can block. A change from another thread ends the wait. */
    @SuppressWarnings("WaitNotInLoop") // the loop is the caller's
    public synchronized boolean awaitTurn() throws InterruptedException {
        long left = nanosUntilTurn();
        TimeUnit.NANOSECONDS.timedWait(this, left);
        return left <= 0 || isDue();
    }
}
