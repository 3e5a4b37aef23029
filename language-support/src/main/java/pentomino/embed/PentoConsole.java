package pentomino.embed;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.console.Console;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.KeyScript;
import pentomino.support.console.ConsoleInstrument;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.SharedConsole;
import pentomino.support.text.KeyScriptFormat;
import pentomino.window.NoDisplayException;
import pentomino.window.WindowHost;
import pentomino.window.WindowSettings;

/**
 * A context's console, for Java hosts: its pixels, keys, frames and window. Programs themselves are evaluated and called
 * through the polyglot API.
 *
 * <p>Keys may be sent, and {@link #stop} called, from any thread. Everything else belongs to the thread that runs programs.
 */
public final class PentoConsole {
    private final Context context;
    private final SharedConsole sharedConsole;
    private final Console console;

    private PentoConsole(Context context, SharedConsole sharedConsole) {
        this.context = context;
        this.sharedConsole = sharedConsole;
        this.console = sharedConsole.console();
    }

    /** The console of a context. It also puts {@code pento} in the polyglot bindings, if polyglot access is allowed. */
    public static PentoConsole of(Context context) {
        return new PentoConsole(context, ConsoleInstrument.consoleOf(context));
    }

    /** The number of complete frames. */
    public long frame() {
        return console.frames();
    }

    /** Lets programs run this many more frames, and then stops them. */
    public void allowFrames(long count) {
        console.setFrameLimit(console.frames() + Math.min(count, Long.MAX_VALUE - console.frames()));
    }

    /** Calls the listener with the frame's number after each complete frame. */
    public void onFrame(LongConsumer listener) {
        console.addController((frame, device) -> listener.accept(frame));
    }

    /** Ends the running program at the end of its frame. */
    public void stop() {
        console.requestStop();
    }

    /** Runs the program that ran last once more, whoever started it. Before the first it does nothing. */
    public void runAgain() {
        sharedConsole.runAgain(context);
    }

    /** The seed of the random numbers of programs loaded from now on; 0 at first. */
    public void setSeed(long seed) {
        console.setSeed(seed);
    }

    public void down(Key key) {
        console.keyboard().send(new KeyEvent.Down(key));
    }

    public void up(Key key) {
        console.keyboard().send(new KeyEvent.Up(key));
    }

    /** Holds the key for one frame. */
    public void press(Key key) {
        console.keyboard().send(new KeyEvent.Press(key));
    }

    public void type(String text) {
        console.keyboard().send(new KeyEvent.Typed(text));
    }

    /** Plays the text of a key script, and takes its seed if it has one. */
    public void playKeys(String script) {
        KeyScript keys = KeyScriptFormat.parse("keys", script);
        keys.seed().ifPresent(console::setSeed);
        console.keyboard().play(keys);
    }

    /** A copy of the current picture, or nothing before the first program has run. */
    public Optional<Canvas> picture() {
        return console.picture().map(picture -> picture.copy(null));
    }

    /** Whether a program has the console. Any thread may ask. */
    public boolean isRunning() {
        return sharedConsole.hasForegroundProgram();
    }

    /** Whether the latest run came to its end, neither stopped nor failed. */
    public boolean hasFinished() {
        return sharedConsole.hasFinished();
    }

    /** The state dump of the latest run, or nothing before the first. It also works once the context is closed. */
    public Optional<Map<String, Object>> state() {
        return sharedConsole.state();
    }

    /**
     * Runs a task, whose programs show in a window, and returns when the task does. The task gets a thread of its own, since
     * the window takes this one, which on macOS must be the main thread. Closing the window cancels the context.
     *
     * @throws IllegalStateException if no window can be opened
     */
    public void withWindow(Runnable task) {
        WindowHost host = new WindowHost(WindowSettings.DEFAULT);
        AtomicReference<@Nullable NoDisplayException> failure = new AtomicReference<>();
        console.displayConnection().setOpener(device -> {
            try {
                return Optional.of(host.open(device, () -> Thread.ofPlatform().start(() -> context.close(true))));
            } catch (NoDisplayException e) {
                failure.set(e);
                throw new UsageError(Objects.requireNonNull(e.getMessage()));
            }
        });
        try {
            host.run(() -> {
                task.run();
                return true;
            });
        } catch (PolyglotException e) {
            if (failure.get() != null) {
                throw new IllegalStateException(e.getMessage(), failure.get());
            }
            if (!e.isCancelled()) {
                throw e;
            }
        } finally {
            console.displayConnection().disconnect();
        }
    }

    /**
     * The console itself, for what this class does not offer. Unlike this class, it may change from one release to the next.
     */
    public Console internals() {
        return console;
    }
}
