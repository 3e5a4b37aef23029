package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import pentomino.launcher.Pento;
import pentomino.launcher.io.Shell;
import pentomino.tests.harness.LspClient;

/** {@code pento lsp} in this process with a client, whose answers are put as plain text. */
final class LspDriver implements AutoCloseable {
    final LspClient client;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final Pipe requests = Pipe.open();
    private final Pipe answers = Pipe.open();
    private final FutureTask<Integer> status;

    LspDriver(Path folder, Map<String, Object> abilities, String... options) throws IOException {
        Shell shell = new Shell(
                Channels.newInputStream(requests.source()),
                Channels.newOutputStream(answers.sink()),
                log,
                folder,
                false);
        String[] arguments = Stream.concat(Stream.of("lsp"), Stream.of(options)).toArray(String[]::new);
        status = new FutureTask<>(() -> {
            try (var _ = answers.sink()) {
                return new Pento(shell).execute(arguments);
            }
        });
        Thread.ofPlatform().daemon().start(status);
        client = new LspClient(
                Channels.newInputStream(answers.source()), Channels.newOutputStream(requests.sink()), folder);
        client.initialize(abilities);
    }

    /** What was logged since this was last asked. */
    String takeLog() {
        String text = log.toString(StandardCharsets.UTF_8);
        log.reset();
        return text;
    }

    @Override
    public void close() throws IOException, ExecutionException, TimeoutException {
        try (var _ = requests.sink();
                var _ = requests.source()) {
            client.exit();
            assertThat(status.get(1, TimeUnit.MINUTES)).isZero();
            assertThat(takeLog()).isEmpty();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    static Stream<JsonObject> each(JsonElement array) {
        return array.isJsonNull()
                ? Stream.empty()
                : array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject);
    }

    JsonElement ask(String feature, String name, String place) {
        return client.request("textDocument/" + feature, client.at(name, place));
    }

    /** Each as the text at fault, an arrow and the message. */
    List<String> problems(String name) {
        return each(client.problems(name))
                .map(problem -> covered(name, problem.get("range")) + " -> "
                        + problem.get("message").getAsString())
                .toList();
    }

    /** The text after the first quick fix of a place. */
    String fixed(String name, String place) {
        Map<String, Object> params = client.at(name, place);
        params.put("range", Map.of("start", params.get("position"), "end", params.get("position")));
        params.put("context", Map.of("diagnostics", List.of()));
        JsonObject action = each(client.request("textDocument/codeAction", params))
                .findFirst()
                .orElseThrow();
        return applied(action.getAsJsonObject("edit")).get(name);
    }

    List<String> completions(String name, String place) {
        return each(ask("completion", name, place))
                .map(item -> item.get("label").getAsString())
                .toList();
    }

    /** The text after one completion is chosen. */
    String completed(String name, String place, String label) {
        JsonObject item = each(ask("completion", name, place))
                .filter(each -> each.get("label").getAsString().equals(label))
                .findFirst()
                .orElseThrow();
        return edited(name, Stream.of(item.getAsJsonObject("textEdit")));
    }

    /** The active signature, with its active parameter in angle brackets. */
    String signature(String name, String place) {
        JsonObject help = ask("signatureHelp", name, place).getAsJsonObject();
        JsonObject form = help.getAsJsonArray("signatures")
                .get(help.get("activeSignature").getAsInt())
                .getAsJsonObject();
        var bounds = form.getAsJsonArray("parameters")
                .get(help.get("activeParameter").getAsInt())
                .getAsJsonObject()
                .getAsJsonArray("label");
        return new StringBuilder(form.get("label").getAsString())
                .insert(bounds.get(1).getAsInt(), '>')
                .insert(bounds.get(0).getAsInt(), '<')
                .toString();
    }

    String hover(String name, String place) {
        JsonElement hover = ask("hover", name, place);
        return hover.isJsonNull()
                ? ""
                : hover.getAsJsonObject()
                        .getAsJsonObject("contents")
                        .get("value")
                        .getAsString();
    }

    BufferedImage picture(String name, String place) throws IOException {
        String base64 = hover(name, place).replaceAll("(?s).*data:image/png;base64,|\\)$", "");
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(base64)));
    }

    List<String> definition(String name, String place) {
        return places(ask("definition", name, place));
    }

    List<String> references(String name, String place, boolean withDefinition) {
        Map<String, Object> params = client.at(name, place);
        params.put("context", Map.of("includeDeclaration", withDefinition));
        return places(client.request("textDocument/references", params));
    }

    /** The new text of each file that changes. A file that is renamed maps to its new name. */
    Map<String, String> renamed(String name, String place, String newName) {
        JsonObject response = rename(name, place, newName);
        assertThat(response.get("error")).isNull();
        return applied(response.getAsJsonObject("result"));
    }

    String refusal(String name, String place, String newName) {
        return rename(name, place, newName)
                .getAsJsonObject("error")
                .get("message")
                .getAsString();
    }

    /** Each item's name, with its children in brackets. */
    String outline(String name) {
        return outline(client.request("textDocument/documentSymbol", client.about(name)));
    }

    /** Each as its text and its colour in hex. */
    List<String> swatches(String name) {
        return each(client.request("textDocument/documentColor", client.about(name)))
                .map(swatch -> covered(name, swatch.get("range")) + " "
                        + Stream.of("red", "green", "blue")
                                .map(channel -> "%02x"
                                        .formatted(Math.round(255
                                                * swatch.getAsJsonObject("color")
                                                        .get(channel)
                                                        .getAsDouble())))
                                .collect(Collectors.joining()))
                .toList();
    }

    String covered(String name, JsonElement range) {
        return client.text(name).substring(offset(name, range, "start"), offset(name, range, "end"));
    }

    /** It fails for a place that the text does not have. */
    int offset(String name, JsonElement range, String end) {
        JsonObject position = range.getAsJsonObject().getAsJsonObject(end);
        String[] lines = client.text(name).split("(?<=\n)|(?<=\r)(?!\n)", -1);
        int line = position.get("line").getAsInt();
        int column = position.get("character").getAsInt();
        assertThat(column)
                .isBetween(0, lines[line].replace("\r", "").replace("\n", "").length());
        return Arrays.stream(lines, 0, line).mapToInt(String::length).sum() + column;
    }

    private JsonObject rename(String name, String place, String newName) {
        Map<String, Object> params = client.at(name, place);
        params.put("newName", newName);
        return client.response("textDocument/rename", params);
    }

    private static String outline(JsonElement items) {
        return each(items)
                .map(item -> item.get("name").getAsString()
                        + (item.has("children")
                                        && !item.getAsJsonArray("children").isEmpty()
                                ? "(" + outline(item.get("children")) + ")"
                                : ""))
                .collect(Collectors.joining(", "));
    }

    /** Each as its file, its line from 1 and its text. */
    private List<String> places(JsonElement locations) {
        return each(locations)
                .map(location -> {
                    String name = client.nameOf(location.get("uri"));
                    int line = location.getAsJsonObject("range")
                                    .getAsJsonObject("start")
                                    .get("line")
                                    .getAsInt()
                            + 1;
                    return (name + ":" + line + " " + covered(name, location.get("range"))).strip();
                })
                .toList();
    }

    private Map<String, String> applied(JsonObject edit) {
        Map<String, String> after = new HashMap<>();
        if (edit.has("documentChanges")) {
            each(edit.get("documentChanges")).forEach(change -> {
                if (change.has("oldUri")) {
                    after.put(client.nameOf(change.get("oldUri")), client.nameOf(change.get("newUri")));
                } else {
                    String name =
                            client.nameOf(change.getAsJsonObject("textDocument").get("uri"));
                    after.put(name, edited(name, each(change.get("edits"))));
                }
            });
        } else {
            edit.getAsJsonObject("changes").asMap().forEach((uri, edits) -> {
                String name = client.nameOf(new JsonPrimitive(uri));
                after.put(name, edited(name, each(edits)));
            });
        }
        return after;
    }

    private String edited(String name, Stream<JsonObject> edits) {
        StringBuilder text = new StringBuilder(client.text(name));
        edits.sorted(Comparator.comparingInt(edit -> -offset(name, edit.get("range"), "start")))
                .forEach(edit -> text.replace(
                        offset(name, edit.get("range"), "start"),
                        offset(name, edit.get("range"), "end"),
                        edit.get("newText").getAsString()));
        return text.toString();
    }
}
