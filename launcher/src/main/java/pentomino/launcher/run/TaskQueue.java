package pentomino.launcher.run;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What runs now and what is to run next. Windows, signals, timers and the file watch all ask here, from their own threads. */
final class TaskQueue {
    sealed interface Next {}

    /** A run that replays goes on with the last one's timeline. */
    record Run(Driver driver, boolean replays) implements Next {}

    record Browse() implements Next {}

    /** The status, if any, takes the place of success. */
    record Quit(OptionalInt status) implements Next {}

    static final Quit QUIT = new Quit(OptionalInt.empty());

    private @Nullable Next next;
    private @Nullable Next current;
    private @Nullable Task task;

    /** Ends the current task in favour of this. Nothing overrides a wish to quit. */
    synchronized void request(Next wanted) {
        if (!(next instanceof Quit)) {
            next = wanted;
        }
        if (task != null) {
            task.cancel();
        }
        notifyAll();
    }

    synchronized void restart() {
        if (current instanceof Run(FilesDriver files, boolean _)) {
            request(new Run(files, false));
        }
    }

    /** Like {@link #restart}, but it gives way to whatever else has been asked for. */
    synchronized void replay() {
        if (next == null && current instanceof Run(FilesDriver files, boolean _)) {
            request(new Run(files, true));
        }
    }

    synchronized Optional<Task> task() {
        return Optional.ofNullable(task);
    }

    synchronized boolean hasNext() {
        return next != null;
    }

    /** Makes a step the one to take unless another has been asked for. */
    synchronized void otherwise(Next step) {
        next = next == null ? step : next;
    }

    /** Waits until there is a next step, and takes it. */
    synchronized Next take() {
        try {
            while (next == null) {
                wait();
            }
        } catch (InterruptedException e) {
            return QUIT;
        }
        Next taken = next;
        current = taken;
        next = taken instanceof Quit ? taken : null;
        return taken;
    }

    /** Runs a task, which a request since the last {@link #take} ends at once. */
    int run(Task started) {
        synchronized (this) {
            task = started;
            if (next != null) {
                started.cancel();
            }
        }
        return started.run();
    }
}
