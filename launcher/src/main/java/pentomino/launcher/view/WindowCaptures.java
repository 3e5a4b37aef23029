package pentomino.launcher.view;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.console.Device;
import pentomino.console.Png;
import pentomino.console.record.GifRecorder;
import pentomino.launcher.io.Shell;
import pentomino.launcher.output.OutputFile;
import pentomino.launcher.output.Recording;
import pentomino.support.errors.UsageError;
import pentomino.window.Window;

/** The screenshots and GIFs that are asked for in the window. A GIF goes on through a restart, and from program to program; a rewind cuts it. */
public final class WindowCaptures {
    private final Shell shell;
    private final OptionalInt scale;
    /** By frame, how long the GIF was when that was complete. */
    private final NavigableMap<Long, Double> gifTimes = new TreeMap<>();

    private String stem = "pento";
    private @Nullable Recording<GifRecorder> gif;

    public WindowCaptures(Shell shell, OptionalInt scale) {
        this.shell = shell;
        this.scale = scale;
    }

    public synchronized void nameAfter(String newStem) {
        stem = newStem;
    }

    public synchronized void saveScreenshot(Window window) {
        window.picture()
                .ifPresent(picture -> announce(window, () -> {
                    OutputFile file = OutputFile.unused(shell, stem, ".png");
                    file.write(Png.encode(picture));
                    return "saved " + file.name();
                }));
    }

    public synchronized void toggleGif(Window window) {
        if (gif != null) {
            finishGif(window);
            return;
        }
        announce(window, () -> {
            gif = new Recording<>(shell, OutputFile.unused(shell, stem, ".gif"), out -> new GifRecorder(out, scale));
            gifTimes.clear();
            window.overlays().setRecording(true);
            return "recording " + gif.file().name();
        });
    }

    /** Takes the step only while there is a GIF, so that other frames pay nothing for it. */
    synchronized void addToGif(Recording.Step<GifRecorder> step) {
        if (gif != null) {
            gif.write(step);
        }
    }

    synchronized void addFrameToGif(long frame, Device device) {
        addToGif(recorder -> {
            recorder.add(device);
            gifTimes.tailMap(frame).clear(); // those are of an earlier run
            if (!recorder.wasCut()) {
                gifTimes.put(frame, recorder.time());
            }
        });
    }

    synchronized void cutGifAt(long frame) {
        Recording<GifRecorder> recording = gif;
        if (recording != null) {
            Map.Entry<Long, Double> kept = gifTimes.floorEntry(frame);
            recording.write(recorder -> recorder.cutAt(kept == null ? 0 : kept.getValue(), recording.written()));
        }
    }

    /** A GIF of a program that was paused throughout holds the window's one picture. */
    public synchronized void finishGif(Window window) {
        Recording<GifRecorder> ending = gif;
        if (ending == null) {
            return;
        }
        gif = null;
        window.overlays().setRecording(false);
        window.picture().ifPresent(still -> ending.write(recorder -> recorder.addIfEmpty(still)));
        announce(window, () -> {
            ending.finish(Optional.empty(), false);
            return "saved " + ending.file().name();
        });
    }

    private void announce(Window window, Supplier<String> action) {
        String result;
        try {
            result = action.get();
        } catch (UsageError e) {
            result = String.valueOf(e.getMessage());
        }
        window.overlays().note(result);
        shell.printError("pento: " + result);
    }
}
