package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** Speaks Chrome's DevTools protocol to {@code pento run --inspect} on loopback. */
public final class InspectorClient extends DebugClient {
    private static final Pattern LISTENING = Pattern.compile("(ws://127\\.0\\.0\\.1:\\S+)\\s");

    private final HttpClient http =
            HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    private final WebSocket socket;
    private Json topFrame;
    private Object breakpoint;

    /** Connects to the address that the launcher announces in its output. */
    public InspectorClient(Callable<String> output) throws Exception {
        URI address = URI.create(Await.match(LISTENING, output));
        try {
            socket = finish("the handshake", http.newWebSocketBuilder().buildAsync(address, new Listener()));
        } catch (AssertionError e) {
            http.shutdownNow();
            throw e;
        }
    }

    @Override
    public void runToBreakpoint(Path file, int line) throws Exception {
        request("Runtime.enable", Map.of());
        request("Debugger.enable", Map.of());
        breakpoint = request(
                        "Debugger.setBreakpointByUrl",
                        Map.of("urlRegex", ".*" + file.getFileName(), "lineNumber", line - 1))
                .at("breakpointId")
                .value();
        request("Runtime.runIfWaitingForDebugger", Map.of());
        awaitPause();
    }

    @Override
    public void stepOver() throws Exception {
        request("Debugger.stepOver", Map.of());
        awaitPause();
    }

    @Override
    public int line() {
        return (int) topFrame.at("location.lineNumber").value() + 1;
    }

    @Override
    public String variable(String path) throws Exception {
        Json value = topFrame.at("scopeChain.0.object");
        for (String name : path.split("\\.", -1)) {
            value = request(
                            "Runtime.getProperties",
                            Map.of("objectId", value.at("objectId").value(), "ownProperties", true))
                    .at("result")
                    .named(name)
                    .at("value");
        }
        return value.at(value.at("description").value() == null ? "value" : "description")
                .toString();
    }

    @Override
    public void resume() throws Exception {
        request("Debugger.removeBreakpoint", Map.of("breakpointId", breakpoint));
        request("Debugger.resume", Map.of());
    }

    @Override
    public void close() {
        try {
            socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                    .completeOnTimeout(socket, PATIENCE.toSeconds(), TimeUnit.SECONDS)
                    .exceptionally(alreadyClosed -> socket)
                    .join();
        } finally {
            http.shutdownNow();
        }
    }

    /**
     * The inspector's WebSocket server clears its interest in writing after it has emptied its queue, without a lock. A
     * message queued in between stays there until the next one is written, and the answer to a ping is such a one.
     */
    @Override
    protected void onSilence() {
        var unused = socket.sendPing(ByteBuffer.allocate(0));
    }

    private <T> T finish(String what, Future<T> task) throws InterruptedException {
        try {
            return task.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            throw failure(what + " (" + e + ")");
        }
    }

    private void awaitPause() throws InterruptedException {
        topFrame = await("method", "Debugger.paused").at("params.callFrames.0");
    }

    private Json request(String method, Map<String, Object> parameters) throws Exception {
        int id = nextId();
        String text = JSON.std.asString(Map.of("id", id, "method", method, "params", parameters));
        sent(text);
        finish("sending " + method, socket.sendText(text, true));
        Json response = await("id", id);
        assertThat(response.at("error").value()).isNull();
        return response.at("result");
    }

    private final class Listener implements WebSocket.Listener {
        private final StringBuilder message = new StringBuilder();

        @Override
        public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
                received(message.toString());
                message.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
        }

        @Override
        public CompletionStage<?> onClose(WebSocket from, int status, String reason) {
            connectionEnded(status + " " + reason);
            return null;
        }

        @Override
        public void onError(WebSocket from, Throwable error) {
            connectionEnded(error.toString());
        }
    }
}
