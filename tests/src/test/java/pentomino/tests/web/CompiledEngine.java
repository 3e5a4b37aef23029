package pentomino.tests.web;

import com.fasterxml.jackson.jr.ob.JSON;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPInputStream;
import javax.imageio.ImageIO;
import pentomino.launcher.cli.Command;
import pentomino.launcher.cli.Flag;
import pentomino.launcher.cli.Invocation;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.cli.commands.Commands;
import pentomino.support.text.SourceText;
import pentomino.tests.harness.Case;
import pentomino.tests.harness.Installed;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The engine of the web pages under Node.js, behind the command line of {@code pento run --headless}. */
final class CompiledEngine implements Case.Runner, AutoCloseable {
    private static final long LONGEST_RUN_SECONDS = 120;

    private static final Command RUN = Commands.ALL.getFirst();

    private Process node;

    @Override
    public Result run(Sandbox folder, byte[] input, List<String> command) throws IOException {
        Invocation invocation = new Invocation(RUN, command.subList(1, command.size()));
        Map<String, Object> reply = ask(request(folder, input, invocation));
        if (reply.get("saves") instanceof Map<?, ?> saves) {
            saves.forEach((path, content) -> folder.write((String) path, decode(content)));
        }
        invocation.value(Flag.DUMP_STATE).ifPresent(path -> folder.write(path, (String) reply.get("state")));
        if (invocation.has(Flag.SCREENSHOT) && reply.containsKey("pixels")) {
            ImageIO.write(
                    picture(reply),
                    "png",
                    folder.path(invocation.value(Flag.SCREENSHOT).orElseThrow()).toFile());
        }
        return new Result(
                (int) reply.get("exitStatus"),
                new String(decode(reply.get("out")), StandardCharsets.ISO_8859_1),
                new String(decode(reply.get("err")), StandardCharsets.UTF_8));
    }

    @Override
    public void close() {
        if (node != null) {
            node.destroyForcibly();
            node = null;
        }
    }

    private static Map<String, Object> request(Sandbox folder, byte[] input, Invocation invocation) throws IOException {
        Map<String, String> files = new HashMap<>();
        for (Path file : Project.filesBelow(folder.path(""))) {
            files.put(folder.path("").relativize(file).toString(), encode(Files.readAllBytes(file)));
        }
        List<String> operands = invocation.operands();
        Map<String, Object> game = new HashMap<>(Map.of(
                "program", operands.getFirst(),
                "arguments", operands.subList(1, operands.size()),
                "options", invocation.engineOptions(),
                "files", files,
                "stdin", encode(input)));
        ProgramFile program = new ProgramFile(operands.getFirst(), invocation.value(Flag.LANGUAGE), List.of());
        game.put("language", program.findLanguage().orElseThrow());
        invocation.value(Flag.SEED).ifPresent(seed -> game.put("seed", seed));
        invocation.value(Flag.FRAMES).ifPresent(frames -> game.put("frames", frames));
        if (invocation.has(Flag.KEYS)) {
            byte[] script =
                    Files.readAllBytes(folder.path(invocation.value(Flag.KEYS).orElseThrow()));
            game.put("keys", SourceText.decode(script).text());
        }
        return game;
    }

    private Map<String, Object> ask(Map<String, Object> game) throws IOException {
        if (node == null) {
            Installed.require("node");
            node = new ProcessBuilder(
                            "node",
                            WebBuild.SCRIPTS.resolve("headless-engine.js").toString(),
                            WebBuild.engines().toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
        }
        Process asked = node;
        asked.outputWriter().append(JSON.std.asString(game)).append('\n').flush();
        String reply = CompletableFuture.supplyAsync(
                        () -> asked.inputReader().lines().findFirst().orElse(""))
                .completeOnTimeout("", LONGEST_RUN_SECONDS, TimeUnit.SECONDS)
                .join();
        if (reply.isEmpty()) {
            close();
            throw new IOException("the engine crashed, or did not end");
        }
        return JSON.std.mapFrom(reply);
    }

    private static BufferedImage picture(Map<String, Object> reply) throws IOException {
        int width = (int) reply.get("width");
        BufferedImage image = new BufferedImage(width, (int) reply.get("height"), BufferedImage.TYPE_INT_RGB);
        ByteBuffer rgba = ByteBuffer.wrap(
                new GZIPInputStream(new ByteArrayInputStream(decode(reply.get("pixels")))).readAllBytes());
        for (int i = 0; rgba.hasRemaining(); i++) {
            image.setRGB(i % width, i / width, rgba.getInt() >>> Byte.SIZE);
        }
        return image;
    }

    private static String encode(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static byte[] decode(Object text) {
        return Base64.getDecoder().decode((String) text);
    }
}
