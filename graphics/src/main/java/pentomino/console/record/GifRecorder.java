package pentomino.console.record;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.Device;
import pentomino.console.Placement;
import pentomino.console.Screen;

/**
 * Records a device's recording view as a looping GIF that plays at the device's speed.
 *
 * <p>A GIF counts in hundredths of a second, and viewers slow down pictures that last under two. So a frame is taken when
 * two have passed since the last, and each delay is rounded from the running total, which keeps the whole on time.
 */
public final class GifRecorder implements Recorder {
    private static final int SHORTEST_DELAY = GifWriter.SHORTEST_DELAY;
    private static final int LONGEST_DELAY = 0xffff;
    private static final long LAST_HUNDREDTH = LONGEST.toSeconds() * 100;
    /** With no scale given, a small screen is enlarged to about this width. */
    private static final int USUAL_WIDTH = 360;

    private static final int LONGEST_SIDE = 4096;

    private final GifWriter writer;
    private final OptionalInt scale;
    private double hundredths;
    private long takenAt = -SHORTEST_DELAY;
    private long pendingSince;
    private int width;
    private int height;
    private @Nullable Canvas painted;
    /** The picture whose delay is not known yet. */
    private @Nullable Canvas pending;

    private @Nullable Canvas spare;

    public GifRecorder(OutputStream out, OptionalInt scale) {
        this.writer = new GifWriter(out);
        this.scale = scale;
    }

    public void add(Device device) throws IOException {
        add(device.recordingView(), device.framesPerSecond());
    }

    public void add(Screen recordingView, int framesPerSecond) throws IOException {
        if (wasCut()) {
            return;
        }
        if (Math.round(hundredths) - takenAt >= SHORTEST_DELAY) {
            take(recordingView, Math.round(hundredths));
        }
        hundredths += 100.0 / framesPerSecond;
    }

    /** How long the recording lasts so far, in hundredths of a second. */
    public double time() {
        return hundredths;
    }

    /** Takes back what was recorded since {@link #time} gave that. */
    public void cutAt(double time, WrittenFile file) throws IOException {
        hundredths = time;
        takenAt = Math.round(time) - SHORTEST_DELAY;
        if (Math.round(time) < pendingSince + SHORTEST_DELAY) {
            pendingSince = writer.cutAt(Math.round(time), file);
            pending = null;
        }
    }

    public void addIfEmpty(Screen still) throws IOException {
        if (pending == null && pendingSince == 0) {
            add(still, 1);
        }
    }

    @Override
    public Optional<byte[]> finish(Optional<Device> device, boolean programFinished) throws IOException {
        if (device.isPresent() && !wasCut()) {
            // The last frame may have been passed over; it takes the place of the one before, and its time.
            take(device.get().recordingView(), Math.max(0, takenAt));
        }
        if (pending != null || pendingSince == 0) {
            writePending(
                    pending == null ? new Canvas(1, 1) : pending,
                    Math.max(Math.round(hundredths), pendingSince + SHORTEST_DELAY));
        }
        writer.finish();
        return Optional.empty();
    }

    @Override
    public boolean wasCut() {
        return hundredths >= LAST_HUNDREDTH;
    }

    private void take(Screen recordingView, long time) throws IOException {
        takenAt = time;
        painted = Canvas.of(recordingView, painted);
        Canvas picture = fitted(painted);
        if (pending != null && Arrays.equals(picture.pixels(), pending.pixels())) {
            return;
        }
        if (pending != null && takenAt > pendingSince) {
            writePending(pending, takenAt);
        }
        spare = pending;
        pending = picture;
    }

    private void writePending(Canvas picture, long until) throws IOException {
        while (pendingSince < until) {
            int delay = (int) Math.min(LONGEST_DELAY, until - pendingSince);
            writer.write(picture, delay);
            pendingSince += delay;
        }
    }

    /** The first picture fixes the size; a later one of another size is centred in it. */
    private Canvas fitted(Canvas picture) {
        int longest = Math.max(picture.width(), picture.height());
        int factor = Math.clamp(scale.orElse(USUAL_WIDTH / longest), 1, Math.max(1, LONGEST_SIDE / longest));
        if (width == 0) {
            width = picture.width() * factor;
            height = picture.height() * factor;
        }
        if (width == picture.width() && height == picture.height()) {
            spare = picture.copy(spare);
            return spare;
        }
        if (spare == null) {
            spare = new Canvas(width, height);
        }
        Placement place = Placement.of(picture.width(), picture.height(), width, height);
        spare.fill(0);
        spare.draw(picture, place.left(), place.top(), place.width(), place.height());
        return spare;
    }
}
