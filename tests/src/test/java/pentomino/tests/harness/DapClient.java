package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;

/** Speaks the Debug Adapter Protocol to {@code pento run --dap} on loopback, as an editor does. */
public final class DapClient extends DebugClient {
    private static final Pattern LISTENING = Pattern.compile("listening on .*127\\.0\\.0\\.1:(\\d+)\\s");

    private final Socket socket;
    private Object thread;
    private Map<String, Object> source;

    /** Connects to the port that the launcher announces in its output. */
    public DapClient(Callable<String> output) throws Exception {
        socket = new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(Await.match(LISTENING, output)));
        Thread.ofPlatform().daemon().start(this::listen);
    }

    @Override
    public void runToBreakpoint(Path file, int line) throws Exception {
        source = Map.of("path", file.toString(), "name", file.getFileName().toString());
        request(
                "initialize",
                Map.of("adapterID", "pento", "linesStartAt1", true, "columnsStartAt1", true, "pathFormat", "path"));
        request("attach", Map.of());
        request("setBreakpoints", Map.of("source", source, "breakpoints", List.of(Map.of("line", line))));
        request("configurationDone", Map.of());
        awaitStop();
    }

    @Override
    public void stepOver() throws Exception {
        step("next");
    }

    /** Sends {@code next}, {@code stepIn}, {@code stepOut} or {@code continue}, and waits for the stop. */
    public void step(String command) throws Exception {
        request(command, Map.of("threadId", thread));
        awaitStop();
    }

    @Override
    public int line() throws Exception {
        return (int) frames().getFirst().at("line").value();
    }

    public List<Json> frames() throws Exception {
        return request("stackTrace", Map.of("threadId", thread))
                .at("stackFrames")
                .items();
    }

    @Override
    public String variable(String path) throws Exception {
        Json variable = scope();
        for (String name : path.split("\\.", -1)) {
            variable = request(
                            "variables",
                            Map.of(
                                    "variablesReference",
                                    variable.at("variablesReference").value()))
                    .at("variables")
                    .named(name);
        }
        return variable.at("value").toString();
    }

    public void setVariable(String name, String value) throws Exception {
        request(
                "setVariable",
                Map.of("variablesReference", scope().at("variablesReference").value(), "name", name, "value", value));
    }

    public String evaluate(String expression) throws Exception {
        return request(
                        "evaluate",
                        Map.of(
                                "expression",
                                expression,
                                "frameId",
                                frames().getFirst().at("id").value()))
                .at("result")
                .toString();
    }

    public void setBreakpoints(List<Map<String, Object>> breakpoints) throws Exception {
        request("setBreakpoints", Map.of("source", source, "breakpoints", breakpoints));
    }

    @Override
    public void resume() throws Exception {
        setBreakpoints(List.of());
        request("continue", Map.of("threadId", thread));
        await("event", "terminated");
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }

    private Json scope() throws Exception {
        return request("scopes", Map.of("frameId", frames().getFirst().at("id").value()))
                .at("scopes.0");
    }

    private void awaitStop() throws InterruptedException {
        thread = await("event", "stopped").at("body.threadId").value();
    }

    private Json request(String command, Map<String, Object> arguments) throws Exception {
        int id = nextId();
        byte[] body =
                JSON.std.asBytes(Map.of("seq", id, "type", "request", "command", command, "arguments", arguments));
        sent(new String(body, StandardCharsets.UTF_8));
        socket.getOutputStream()
                .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        socket.getOutputStream().write(body);
        Json response = await("request_seq", id);
        assertThat(response.at("success").value()).as("%s", response).isEqualTo(true);
        return response.at("body");
    }

    private void listen() {
        try {
            InputStream in = new BufferedInputStream(socket.getInputStream());
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
                    received(new String(in.readNBytes(length), StandardCharsets.UTF_8));
                    header.setLength(0);
                }
            }
            connectionEnded("the server closed it");
        } catch (IOException e) {
            connectionEnded(e.toString());
        }
    }
}
