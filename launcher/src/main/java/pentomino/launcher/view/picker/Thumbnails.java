package pentomino.launcher.view.picker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the picker's thumbnails in the background, and keeps them. */
final class Thumbnails {
    /** Short, so that a program that hangs does not hold up the others. */
    private static final Duration FIRST_TRY = Duration.ofSeconds(3);
    /** For those that ran out of time, once all others are done. */
    private static final Duration SECOND_TRY = Duration.ofSeconds(60);

    private final BiFunction<Path, Duration, Thumbnail> trial;
    private final Map<ProgramList.Entry, Thumbnail> made = new ConcurrentHashMap<>();
    private volatile @Nullable Thread maker;

    Thumbnails(BiFunction<Path, Duration, Thumbnail> trial) {
        this.trial = trial;
    }

    Optional<Thumbnail> of(ProgramList.Entry entry) {
        return Optional.ofNullable(made.get(entry));
    }

    void keepOnly(List<ProgramList.Entry> entries) {
        made.keySet().retainAll(Set.copyOf(entries));
    }

    /** The supplier gives the entries, the most urgent first. */
    void start(Supplier<List<ProgramList.Entry>> wanted) {
        Thread thread = Thread.ofPlatform().daemon().name("pento thumbnails").unstarted(() -> make(wanted));
        maker = thread;
        thread.start();
    }

    /** Leaves the processor to the chosen program. */
    void stop() {
        Thread thread = maker;
        maker = null;
        if (thread != null) {
            thread.interrupt();
        }
    }

    private void make(Supplier<List<ProgramList.Entry>> wanted) {
        Set<ProgramList.Entry> retried = new HashSet<>();
        while (isWanted()) {
            List<ProgramList.Entry> entries = wanted.get();
            Optional<ProgramList.Entry> next = entries.stream()
                    .filter(entry -> !made.containsKey(entry))
                    .findFirst()
                    .or(() -> entries.stream()
                            .filter(entry ->
                                    of(entry).filter(Thumbnail::timedOut).isPresent())
                            .filter(retried::add)
                            .findFirst());
            if (next.isEmpty()) {
                return;
            }
            Thumbnail thumbnail = trial.apply(next.get().file(), retried.contains(next.get()) ? SECOND_TRY : FIRST_TRY);
            if (isWanted()) {
                made.put(next.get(), thumbnail);
            }
        }
    }

    private boolean isWanted() {
        return Thread.currentThread().equals(maker);
    }
}
