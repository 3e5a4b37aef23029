package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** What the two debugger protocols have in common: numbered JSON requests, their answers, and events in between. */
public abstract class DebugClient implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 60;

    private final BlockingQueue<Json> incoming = new LinkedBlockingQueue<>();
    private final List<Json> unclaimed = new ArrayList<>();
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

    protected final void received(String text) {
        try {
            incoming.add(new Json(JSON.std.anyFrom(text)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first message, not yet claimed, that has this value at this path. */
    protected final Json await(String path, Object value) throws InterruptedException {
        while (true) {
            for (int i = 0; i < unclaimed.size(); i++) {
                if (value.equals(unclaimed.get(i).at(path).value())) {
                    return unclaimed.remove(i);
                }
            }
            Json message = incoming.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertThat(message)
                    .as("a message with %s = %s, after %s", path, value, unclaimed)
                    .isNotNull();
            unclaimed.add(message);
        }
    }
}
