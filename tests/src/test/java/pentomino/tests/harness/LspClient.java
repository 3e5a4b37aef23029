package pentomino.tests.harness;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * An editor's end of the Language Server Protocol, in plain JSON. A place in a file is given by some of the file's text, with
 * {@link #CURSOR} in it.
 */
public final class LspClient {
    public static final String CURSOR = "¦";

    /** What VS Code says of itself, as far as the server asks. */
    public static final Map<String, Object> RICH_EDITOR = Map.of(
            "initializationOptions", Map.of("images", true),
            "capabilities",
                    Map.of(
                            "workspace", Map.of("workspaceEdit", Map.of("resourceOperations", List.of("rename"))),
                            "textDocument",
                                    Map.of("documentSymbol", Map.of("hierarchicalDocumentSymbolSupport", true))));

    public static final Map<String, Object> PLAIN_EDITOR = Map.of("capabilities", Map.of());

    private static final long LONGEST_WAIT_SECONDS = 60;
    private static final Gson JSON = new Gson();

    private final OutputStream toServer;
    private final Path folder;
    private final BlockingQueue<JsonObject> received = new LinkedBlockingQueue<>();
    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Integer> versions = new HashMap<>();
    private final Map<String, JsonObject> published = new HashMap<>();
    private int lastId;
    private int lastVersion;

    public LspClient(InputStream fromServer, OutputStream toServer, Path folder) throws IOException {
        this.toServer = toServer;
        this.folder = folder.toRealPath();
        Thread.ofPlatform().daemon().start(() -> readAll(new BufferedInputStream(fromServer)));
    }

    public JsonObject initialize(Map<String, Object> editor) {
        Map<String, Object> params = new HashMap<>(editor);
        params.put("workspaceFolders", List.of(Map.of("uri", folder.toUri().toString(), "name", "test")));
        JsonObject offered = request("initialize", params).getAsJsonObject().getAsJsonObject("capabilities");
        send("initialized", Map.of());
        return offered;
    }

    /** A name with a colon is an address already. */
    public String uri(String name) {
        return name.contains(":") ? name : folder.resolve(name).toUri().toString();
    }

    public String nameOf(JsonElement uri) {
        return folder.relativize(Path.of(URI.create(uri.getAsString()))).toString();
    }

    /** What the editor shows of an open file, or what a closed one holds. */
    public String text(String name) {
        try {
            return texts.containsKey(name) ? texts.get(name) : Files.readString(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void open(String name, String text) {
        open(name, "", text);
    }

    public void open(String name, String languageId, String text) {
        texts.put(name, text);
        versions.put(name, ++lastVersion);
        send(
                "textDocument/didOpen",
                Map.of(
                        "textDocument",
                        Map.of("uri", uri(name), "languageId", languageId, "version", lastVersion, "text", text)));
    }

    /** Sends only the change: the first such text becomes another. */
    public void replace(String name, String old, String replacement) {
        send("textDocument/didChange", change(name, old, replacement));
    }

    /** Like {@link #replace}, but returns the parameters to send. */
    public Map<String, Object> change(String name, String old, String replacement) {
        String text = text(name);
        int start = offsetOf(name, CURSOR + old);
        texts.put(name, text.substring(0, start) + replacement + text.substring(start + old.length()));
        versions.put(name, ++lastVersion);
        Map<String, Object> range = Map.of("start", position(text, start), "end", position(text, start + old.length()));
        return Map.of(
                "textDocument", Map.of("uri", uri(name), "version", lastVersion),
                "contentChanges", List.of(Map.of("range", range, "text", replacement)));
    }

    public void close(String name) {
        texts.remove(name);
        versions.remove(name);
        send("textDocument/didClose", about(name));
    }

    /** Waits for the problems of an open file's latest version. */
    public JsonArray problems(String name) {
        return problems(name, _ -> true);
    }

    /** Waits until a file's problems are as wanted. */
    public JsonArray problems(String name, Predicate<JsonArray> wanted) {
        while (true) {
            JsonObject latest = published.get(uri(name));
            Integer version = latest != null && latest.has("version")
                    ? latest.get("version").getAsInt()
                    : null;
            if (latest != null
                    && Objects.equals(version, versions.get(name))
                    && wanted.test(latest.getAsJsonArray("diagnostics"))) {
                return latest.getAsJsonArray("diagnostics");
            }
            next();
        }
    }

    public Map<String, Object> about(String name) {
        return new HashMap<>(Map.of("textDocument", Map.of("uri", uri(name))));
    }

    public Map<String, Object> at(String name, String place) {
        Map<String, Object> params = about(name);
        params.put("position", position(text(name), offsetOf(name, place)));
        return params;
    }

    public static Map<String, Integer> position(String text, int offset) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return Map.of("line", lines.length - 1, "character", lines[lines.length - 1].length());
    }

    /** The result of a request, which must not fail. */
    public JsonElement request(String method, Object params) {
        JsonObject response = response(method, params);
        if (response.has("error")) {
            throw new AssertionError(method + " failed: " + response.get("error"));
        }
        return Objects.requireNonNullElse(response.get("result"), JsonNull.INSTANCE);
    }

    public JsonObject response(String method, Object params) {
        sendJson(JSON.toJson(Map.of("jsonrpc", "2.0", "id", ++lastId, "method", method, "params", params)));
        while (true) {
            JsonObject message = next();
            if (message.has("id") && message.get("id").toString().equals(Integer.toString(lastId))) {
                return message;
            }
        }
    }

    public void send(String method, Object params) {
        sendJson(JSON.toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
    }

    public void sendJson(String body) {
        sendRaw("Content-Length: " + body.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + body);
    }

    public void sendRaw(String text) {
        try {
            toServer.write(text.getBytes(StandardCharsets.UTF_8));
            toServer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void exit() {
        request("shutdown", List.of());
        send("exit", List.of());
    }

    private int offsetOf(String name, String place) {
        int start = text(name).indexOf(place.replace(CURSOR, ""));
        if (start < 0) {
            throw new AssertionError(name + " has no " + place);
        }
        return start + place.indexOf(CURSOR);
    }

    private JsonObject next() {
        try {
            JsonObject message = received.poll(LONGEST_WAIT_SECONDS, TimeUnit.SECONDS);
            if (message == null || message.isEmpty()) {
                throw new AssertionError("the server is silent; it last published " + published);
            }
            if (message.has("method")) {
                JsonObject params = message.getAsJsonObject("params");
                published.put(params.get("uri").getAsString(), params);
            }
            return message;
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** An empty message marks the end. */
    private void readAll(InputStream in) {
        try {
            while (true) {
                StringBuilder header = new StringBuilder();
                while (header.indexOf("\r\n\r\n") < 0) {
                    int next = in.read();
                    if (next < 0) {
                        throw new EOFException();
                    }
                    header.append((char) next);
                }
                int length = Integer.parseInt(
                        header.toString().replace("Content-Length:", "").strip());
                received.add(JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                        .getAsJsonObject());
            }
        } catch (IOException e) {
            // The server has ended.
        } finally {
            received.add(new JsonObject());
        }
    }
}
