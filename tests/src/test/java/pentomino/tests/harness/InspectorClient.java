package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionStage;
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
        socket = http.newWebSocketBuilder()
                .buildAsync(URI.create(Await.match(LISTENING, output)), new WebSocket.Listener() {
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
                })
                .join();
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
        socket.sendClose(WebSocket.NORMAL_CLOSURE, "")
                .exceptionally(alreadyClosed -> socket)
                .join();
        http.shutdownNow();
    }

    private void awaitPause() throws InterruptedException {
        topFrame = await("method", "Debugger.paused").at("params.callFrames.0");
    }

    private Json request(String method, Map<String, Object> parameters) throws Exception {
        int id = nextId();
        socket.sendText(JSON.std.asString(Map.of("id", id, "method", method, "params", parameters)), true)
                .join();
        Json response = await("id", id);
        assertThat(response.at("error").value()).isNull();
        return response.at("result");
    }
}
