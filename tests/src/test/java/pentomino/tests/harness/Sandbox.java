package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.jr.ob.JSON;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import pentomino.launcher.Pento;
import pentomino.launcher.io.Shell;

/** A scratch folder in which {@code pento} commands run: in this process, or through the real script. */
public final class Sandbox {
    private static final long LONGEST_PROCESS_SECONDS = 300;

    private final Path folder;

    public Sandbox(Path folder) {
        this.folder = folder;
    }

    public Path path(String name) {
        return folder.resolve(name);
    }

    public Sandbox write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public Sandbox write(String name, byte[] content) {
        try {
            Files.createDirectories(path(name).getParent());
            Files.write(path(name), content);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Map<String, Object> json(String name) throws IOException {
        return JSON.std.mapFrom(path(name).toFile());
    }

    public BufferedImage image(String name) throws IOException {
        return ImageIO.read(path(name).toFile());
    }

    public Result pento(String... arguments) {
        return pentoWithInput(new byte[0], List.of(arguments));
    }

    public Result pentoWithInput(byte[] input, List<String> arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Shell shell = new Shell(new ByteArrayInputStream(input), out, err, folder, false);
        int status = new Pento(shell).execute(arguments.toArray(String[]::new));
        return new Result(status, out.toString(StandardCharsets.ISO_8859_1), err.toString(StandardCharsets.UTF_8));
    }

    /** A process of the {@code pento} script in this folder, with no display, not yet started. */
    public ProcessBuilder script(String... arguments) {
        Build.ensureCurrent();
        return process(Stream.concat(Stream.of(Project.SCRIPT.toString()), Stream.of(arguments))
                .toArray(String[]::new));
    }

    public ProcessBuilder process(String... command) {
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
        return builder.redirectOutput(path(".out").toFile())
                .redirectError(path(".err").toFile());
    }

    public Result finish(ProcessBuilder builder) throws IOException, InterruptedException {
        return finish(builder.start());
    }

    /** Waits for a process from {@link #script} or {@link #process}. */
    public Result finish(Process process) throws IOException, InterruptedException {
        try {
            assertThat(process.waitFor(LONGEST_PROCESS_SECONDS, TimeUnit.SECONDS))
                    .as("the process ended")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        String out = Files.exists(path(".out")) ? Files.readString(path(".out"), StandardCharsets.ISO_8859_1) : "";
        return new Result(process.exitValue(), out, Files.readString(path(".err")));
    }
}
