package pentomino.window;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pentomino.console.Pacer;

/** The text that a window lays over the picture: its state, short notes, the help, message boxes and errors. */
public final class Overlays {
    private static final long NOTE_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Pacer pacer;
    private final FrameTimes frameTimes;
    private String notice = "";
    private String note = "";
    private long notedAt;
    private @Nullable String message;
    private @Nullable String error;
    private boolean helpShown;
    private boolean performanceShown;
    private boolean recording;
    private List<String> report = List.of();
    private long reportedAt;

    Overlays(Pacer pacer, FrameTimes frameTimes) {
        this.pacer = pacer;
        this.frameTimes = frameTimes;
    }

    /** Shows a line for a few seconds. */
    public synchronized void note(String text) {
        note = text;
        notedAt = System.nanoTime();
    }

    /** Shows an error until the next program starts. */
    public synchronized void showError(String text) {
        error = text;
    }

    public synchronized void clearError() {
        error = null;
    }

    public synchronized void setRecording(boolean recording) {
        this.recording = recording;
    }

    synchronized void reset() {
        note = "";
        dismissMessage();
    }

    synchronized void setNotice(String notice) {
        this.notice = notice;
    }

    synchronized void toggleHelp() {
        helpShown = !helpShown;
    }

    /** Returns whether the help was shown. */
    synchronized boolean closeHelp() {
        boolean wasShown = helpShown;
        helpShown = false;
        return wasShown;
    }

    synchronized void togglePerformance() {
        performanceShown = !performanceShown;
    }

    synchronized void showMessage(String text) {
        message = text;
    }

    synchronized boolean hasMessage() {
        return message != null;
    }

    synchronized void dismissMessage() {
        message = null;
        notifyAll();
    }

    synchronized void awaitDismissal() throws InterruptedException {
        while (message != null) {
            wait();
        }
    }

    /** The panels to draw now, the hindmost first. */
    synchronized List<Panel> panels() {
        List<Panel> panels = new ArrayList<>();
        add(panels, Panel.Place.TOP_LEFT, Panel.Style.PLAIN, state());
        add(panels, Panel.Place.TOP_RIGHT, Panel.Style.PLAIN, performanceShown ? performance() : "");
        String fresh = System.nanoTime() - notedAt < NOTE_NANOS ? note : "";
        // Side by side, a note and a notice might overlap.
        Panel.Place foot = notice.isEmpty() ? Panel.Place.BOTTOM_RIGHT : Panel.Place.BOTTOM_LEFT;
        add(panels, foot, Panel.Style.PLAIN, (fresh + "\n" + notice).strip());
        add(panels, Panel.Place.CENTRE, Panel.Style.ERROR, error == null ? "" : error);
        add(panels, Panel.Place.CENTRE, Panel.Style.DIALOG, message == null ? "" : message + "\n\n[ OK ]");
        add(panels, Panel.Place.CENTRE, Panel.Style.DIALOG, helpShown ? Hotkey.help() : "");
        return panels;
    }

    private static void add(List<Panel> panels, Panel.Place place, Panel.Style style, String text) {
        if (!text.isEmpty()) {
            panels.add(new Panel(place, style, text));
        }
    }

    private String state() {
        StringJoiner state = new StringJoiner("  ");
        if (recording) {
            state.add("REC");
        }
        if (pacer.isPaused()) {
            state.add("PAUSED");
        }
        double speed = pacer.speed();
        if (speed == Pacer.UNLIMITED) {
            state.add("max speed");
        } else if (speed != 1) {
            state.add("×" + BigDecimal.valueOf(speed).stripTrailingZeros().toPlainString());
        }
        return state.toString();
    }

    private String performance() {
        if (report.isEmpty() || System.nanoTime() - reportedAt > REPORT_NANOS) {
            report = frameTimes.report();
            reportedAt = System.nanoTime();
        }
        return String.join("\n", report);
    }
}
