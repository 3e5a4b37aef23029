package pentomino.support.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import org.jspecify.annotations.Nullable;
import pentomino.console.Console;
import pentomino.console.DisplayConnection;
import pentomino.console.Keyboard;

/**
 * A machine's side of the console's frames, made for compiled code: a headless frame without keys is a comparison and an
 * increment, and every wait can be cancelled and sampled.
 *
 * <p>A program that is called while another runs is <i>in the background</i>: its frames are not counted, bring no key events
 * and are not shown.
 */
public final class FrameClock {
    private final Console console;
    private boolean inForeground;

    FrameClock(Console console) {
        this.console = console;
    }

    /** Applies the next frame's keys, or returns false if the program must stop instead. */
    public boolean beginFrame() {
        return console.nextFrameIsQuiet() || !inForeground || beginBusyFrame();
    }

    /** Completes the frame, and in a window waits until the next is due. */
    public void endFrame(@Nullable Node location) {
        endFrame(location, true);
    }

    /** Completes the frame. One that is not paced never waits for the wall clock. */
    public void endFrame(@Nullable Node location, boolean paced) {
        if (inForeground) {
            console.countFrames(1);
            if (console.isObserved()) {
                publishFrame(location, paced);
            }
        }
    }

    /** Whether anyone sees single frames. If not, a program without keys may run them at once and {@link #skipFrames}. */
    public boolean isObserved() {
        return inForeground && console.isObserved();
    }

    public long framesLeft() {
        return inForeground ? console.framesLeft() : Long.MAX_VALUE;
    }

    /** How many frames, from the first that is not complete, have no keys and no watcher, and so may be skipped. */
    public long quietFrames() {
        if (!inForeground) {
            return Integer.MAX_VALUE;
        }
        return console.isObserved() ? 0 : console.quietFrames();
    }

    /** Counts frames that were run without {@link #beginFrame} and {@link #endFrame}. */
    public void skipFrames(long count) {
        if (inForeground) {
            console.countFrames(count);
        }
    }

    public Keyboard keyboard() {
        return console.keyboard();
    }

    public boolean hasKeyEvents() {
        return console.keyboard().hasEvents() && inForeground;
    }

    /** Whether waiting for a key would never end: no window, script or listener will send one, and no limit stops it. */
    @TruffleBoundary
    public boolean wouldWaitForEver() {
        return !inForeground || !(console.hasFrameLimit() || console.mayBeSentKeys());
    }

    public boolean isWindowed() {
        return console.displayConnection().isWindowed();
    }

    /** Keeps a window alive during a long frame: repaints it now and then, and delivers the mouse. */
    @TruffleBoundary
    public void refreshWindow() {
        if (inForeground) {
            console.displayConnection().refresh();
        }
    }

    /** Shows a message box in the window and waits for its OK. */
    @TruffleBoundary
    public void showMessage(@Nullable Node location, String text) {
        console.displayConnection().showMessage(text);
        TruffleSafepoint.setBlockedThreadInterruptible(
                location, DisplayConnection::awaitDismissal, console.displayConnection());
    }

    boolean isInForeground() {
        return inForeground;
    }

    void setInForeground(boolean inForeground) {
        this.inForeground = inForeground;
    }

    @TruffleBoundary
    private boolean beginBusyFrame() {
        if (console.isHoldRequested()) {
            TruffleSafepoint.setBlockedThreadInterruptible(null, Console::hold, console);
        }
        return console.beginFrame();
    }

    @TruffleBoundary
    private void publishFrame(@Nullable Node location, boolean paced) {
        console.publishFrame();
        DisplayConnection displayConnection = console.displayConnection();
        if (displayConnection.isWindowed()) {
            if (paced) {
                displayConnection.scheduleNextFrame();
            }
            TruffleSafepoint.setBlockedThreadInterruptible(
                    location, DisplayConnection::awaitNextFrame, displayConnection);
        }
    }
}
