package pentomino.launcher.replay;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.graalvm.polyglot.io.FileSystem;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.Display;
import pentomino.console.KeyScript;
import pentomino.console.Pacer;
import pentomino.console.Voice;
import pentomino.launcher.io.Shell;
import pentomino.launcher.view.SharedWindow;
import pentomino.support.text.KeyScriptFormat;
import pentomino.support.text.SourceText;
import pentomino.window.Window;

/**
 * One run of a {@link Timeline}. Up to the timeline's goal the run is unseen and unheard, and takes its keys, files and
 * input from the history. From then on, which for a first run is from the start, it adds to the history.
 */
public final class Replay {
    private final Timeline timeline;
    private final SharedWindow windows;
    /** Tools write to the context's streams from threads of their own. */
    private volatile boolean underWay;

    private final boolean isRewind;
    private Voice voice = new Voice(() -> {});

    public Replay(Timeline timeline, SharedWindow windows) {
        this.timeline = timeline;
        this.windows = windows;
        isRewind = timeline.isRewindRequested();
        underWay = timeline.begin();
        if (underWay) {
            windows.window().ifPresent(window -> window.overlays().showProgress(timeline::progress));
        } else {
            var _ = timeline.keys.stopReplay();
        }
    }

    /** Whether this run is about to give way to a rewind. */
    public boolean isRewindRequested() {
        return timeline.isRewindRequested();
    }

    /** The seed of the run that this one repeats. */
    public Optional<Long> seed() {
        return timeline.seed();
    }

    /** Reads a key script through the streams that {@link #streamsOf} gave. */
    public KeyScript keyScript(Shell streams, String path) {
        Supplier<KeyScript> reader = () -> KeyScriptFormat.parse(
                path, SourceText.decode(streams.read(path)).text());
        return path.equals(Shell.STANDARD_STREAM) ? reader.get() : timeline.script(reader);
    }

    public boolean isUnderWay() {
        return underWay;
    }

    public FileSystem fileSystem() {
        return timeline.keepsNothing()
                ? FileSystem.newDefaultFileSystem()
                : new ReplayFileSystem(timeline.files, this::isUnderWay);
    }

    /** The shell with streams that repeat the input, and do not repeat the output. */
    public Shell streamsOf(Shell shell) {
        return timeline.keepsNothing()
                ? shell
                : new Shell(
                        timeline.input.open(shell.in()),
                        new MutedOutput(shell.out(), this::isUnderWay),
                        new MutedOutput(shell.err(), this::isUnderWay),
                        shell.workingFolder(),
                        shell.ownsProcess());
    }

    /** Takes a console that has its seed, before any program runs. */
    public void start(Console console) {
        timeline.noteSeed(console.seed());
        if (!timeline.keepsNothing()) {
            console.keyboard().setHistory(timeline.keys);
        }
        if (underWay) {
            follow(console);
        }
    }

    /** Opens the window for the console. */
    public Display open(Console console, Device device) {
        Window window = windows.open(console, device, this::isUnderWay);
        follow(console);
        voice = window.newVoice();
        voice.setMuted(underWay);
        return new ReplayDisplay(window, voice, new Pacer(), this::isUnderWay);
    }

    /** Gives a program that has ended before the goal the keys that it got then, and returns whether they run it again. */
    public boolean runsAgain(Console console) {
        Device.AfterEnd next = underWay ? Device.AfterEnd.STAY : Device.AfterEnd.CLOSE;
        try {
            while (next == Device.AfterEnd.STAY) {
                next = console.afterEnd(false);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return next == Device.AfterEnd.RUN_AGAIN;
    }

    /** Says that the programs have ended by themselves. If that is before the goal, the replay stops there. */
    public void noteEnd(Console console, boolean failed) {
        if (underWay && timeline.noteEarlyEnd()) {
            handOver(console);
            console.displayConnection().showPicture();
            showFrame(console.frames());
        }
        timeline.noteError(failed ? OptionalLong.of(console.framesBeforeLatest()) : OptionalLong.empty());
        noteCancel(console);
    }

    public void noteCancel(Console console) {
        if (!underWay && !console.displayConnection().isWindowed()) {
            timeline.noteUnfollowedFrames(console.frames());
        }
    }

    /** Leaves no sign of a replay that never got going. */
    public void close() {
        var _ = timeline.noteEarlyEnd();
        windows.window().ifPresent(window -> window.overlays().hideProgress());
    }

    private void follow(Console console) {
        console.setFinalListener((frame, device) -> {
            if (timeline.noteFrame(frame, device.framesPerSecond())) {
                handOver(console);
            }
            if (!underWay) {
                showFrame(frame);
            }
        });
    }

    private void showFrame(long frame) {
        windows.window().ifPresent(window -> window.overlays().setFrame(frame));
    }

    private void handOver(Console console) {
        underWay = false;
        voice.setMuted(false);
        windows.takeOverAt(console.frames(), timeline.keys.stopReplay(), isRewind);
        if (!console.displayConnection().isWindowed()) {
            console.setFinalListener(null);
        }
    }
}
