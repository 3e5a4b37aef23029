package pentomino.window;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.console.Pacer;

/** The text that a window lays over the picture: its state, short notes, the help, message boxes and errors. */
public final class Overlays {
    private static final long NOTE_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    /** A shorter replay shows no progress, which would only flicker. */
    private static final long SHORT_REPLAY_NANOS = TimeUnit.MILLISECONDS.toNanos(400);

    private static final int BAR_LENGTH = 20;

    private final Pacer pacer;
    private final FrameTimes frameTimes;
    private String notice = "";
    private String note = "";
    private long notedAt;
    private @Nullable String message;
    private @Nullable String error;
    private String about = "";
    private String controls = "";
    private boolean helpShown;
    private int helpPage;
    private long frame;
    private @Nullable DoubleSupplier progress;
    private long progressSince;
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

    /** What the help says of the program itself. */
    public synchronized void setAbout(String about) {
        this.about = about;
    }

    /** The number of the frame in view, which a pause shows. */
    public synchronized long frame() {
        return frame;
    }

    public synchronized void setFrame(long frame) {
        this.frame = frame;
    }

    /** Shows how far a replay is, from 0 to 1, until it is hidden. */
    public synchronized void showProgress(DoubleSupplier share) {
        progress = share;
        progressSince = System.nanoTime();
    }

    public synchronized void hideProgress() {
        progress = null;
    }

    synchronized boolean showsProgress() {
        return progress != null && System.nanoTime() - progressSince > SHORT_REPLAY_NANOS;
    }

    synchronized void reset() {
        note = "";
        frame = 0;
        dismissMessage();
    }

    synchronized void describe(Device device) {
        notice = device.notice();
        controls = device.controls();
    }

    synchronized boolean showsHelp() {
        return helpShown;
    }

    /** The program waits while the help hides it. */
    synchronized void showHelp(boolean shown) {
        helpShown = shown;
        helpPage = 0;
        pacer.setSuspended(shown);
        frameTimes.skipInterval();
    }

    synchronized void turnHelpPage() {
        helpPage++;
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

    /** The panels to draw now in a window of that size, the hindmost first. */
    synchronized List<Panel> panels(int width, int height) {
        List<Panel> panels = new ArrayList<>();
        add(panels, Panel.Place.TOP_LEFT, Panel.Style.PLAIN, state());
        add(panels, Panel.Place.TOP_RIGHT, Panel.Style.PLAIN, performanceShown ? performance() : "");
        String fresh = System.nanoTime() - notedAt < NOTE_NANOS ? note : "";
        // Side by side, a note and a notice might overlap.
        Panel.Place foot = notice.isEmpty() ? Panel.Place.BOTTOM_RIGHT : Panel.Place.BOTTOM_LEFT;
        add(panels, foot, Panel.Style.PLAIN, (fresh + "\n" + notice).strip());
        add(panels, Panel.Place.CENTRE, Panel.Style.ERROR, error == null ? "" : error);
        add(panels, Panel.Place.CENTRE, Panel.Style.DIALOG, message == null ? "" : message + "\n\n[ OK ]");
        if (progress != null && showsProgress()) {
            add(panels, Panel.Place.CENTRE, Panel.Style.DIALOG, progressText(progress.getAsDouble()));
        }
        if (helpShown) {
            panels.add(new Help(about, controls).panel(width, height, helpPage));
        }
        return panels;
    }

    private static void add(List<Panel> panels, Panel.Place place, Panel.Style style, String text) {
        if (!text.isEmpty()) {
            panels.add(new Panel(place, style, text));
        }
    }

    private static String progressText(double share) {
        int done = (int) (share * BAR_LENGTH);
        return "Replaying " + (int) (100 * share) + "%\n\n" + "#".repeat(done) + ".".repeat(BAR_LENGTH - done)
                + "\n\nEsc: stop here";
    }

    private String state() {
        StringJoiner state = new StringJoiner("  ");
        if (recording) {
            state.add("REC");
        }
        if (pacer.isPaused()) {
            state.add(frame > 0 ? "PAUSED at frame " + frame : "PAUSED");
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
