package pentomino.tests.harness;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** What the two debugger protocols have in common: numbered JSON requests, their answers, and events in between. */
public abstract class DebugClient implements AutoCloseable {
    protected static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final Duration SILENCE = Duration.ofMillis(250);

    private final BlockingQueue<Json> incoming = new LinkedBlockingQueue<>();
    private final List<Json> unclaimed = new ArrayList<>();
    private final List<String> transcript = new CopyOnWriteArrayList<>();
    private volatile boolean ended;
    private int lastId;

    /** A JSON value whose parts are reached by paths such as {@code body.stackFrames.0.line}. */
    public record Json(Object value) {
        public Json at(String path) {
            Object part = value;
            for (String name : path.split("\\.", -1)) {
                part = switch (part) {
                    case Map<?, ?> map -> map.get(name);
                    case List<?> list -> list.get(Integer.parseInt(name));
                    case null, default -> null;
                };
            }
            return new Json(part);
        }

        public List<Json> items() {
            return ((List<?>) value).stream().map(Json::new).toList();
        }

        public Json named(String name) {
            return items().stream()
                    .filter(item -> name.equals(item.at("name").value()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no " + name + " in " + value));
        }

        @Override
        public String toString() {
            return String.valueOf(value);
        }
    }

    /** Sets a breakpoint in a program that waits for its debugger, and lets it run to there. */
    public abstract void runToBreakpoint(Path file, int line) throws Exception;

    public abstract void stepOver() throws Exception;

    /** The line at which the program is stopped. */
    public abstract int line() throws Exception;

    /** A variable of the top frame as the debugger shows it; the name may be a path such as {@code machine.pointer}. */
    public abstract String variable(String path) throws Exception;

    /** Lets the program run on, with no breakpoint. */
    public abstract void resume() throws Exception;

    @Override
    public abstract void close() throws IOException;

    protected final int nextId() {
        return ++lastId;
    }

    /** Called again and again while an awaited message does not come. */
    protected void onSilence() {}

    protected final void sent(String text) {
        transcript.add("sent " + text);
    }

    protected final void connectionEnded(String reason) {
        transcript.add("the connection ended: " + reason);
        ended = true;
    }

    /** A failure with all that was said, and where each thread is, since the debugger often runs in this process. */
    protected final AssertionError failure(String missing) {
        String threads = Arrays.stream(ManagementFactory.getThreadMXBean().dumpAllThreads(true, true))
                .map(Object::toString)
                .collect(Collectors.joining());
        return new AssertionError(
                "gave up waiting for " + missing + ", after:\n" + String.join("\n", transcript) + "\n\n" + threads);
    }

    protected final void received(String text) {
        transcript.add("received " + text);
        try {
            incoming.add(new Json(JSON.std.anyFrom(text)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first message, not yet claimed, that has this value at this path. */
    protected final Json await(String path, Object value) throws InterruptedException {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (true) {
            for (int i = 0; i < unclaimed.size(); i++) {
                if (value.equals(unclaimed.get(i).at(path).value())) {
                    return unclaimed.remove(i);
                }
            }
            if ((ended && incoming.isEmpty()) || System.nanoTime() > deadline) {
                throw failure("a message with " + path + " = " + value);
            }
            Json message = incoming.poll(SILENCE.toMillis(), TimeUnit.MILLISECONDS);
            if (message == null) {
                onSilence();
            } else {
                unclaimed.add(message);
            }
        }
    }
}
