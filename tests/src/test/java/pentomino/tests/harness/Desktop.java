package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** An X server of the test's own, on which real {@code pento} windows are shown, read, typed at and closed. */
public final class Desktop implements AutoCloseable {
    private static final Pattern GEOMETRY =
            Pattern.compile("X=(-?\\d+)\\s+Y=(-?\\d+)\\s+WIDTH=(\\d+)\\s+HEIGHT=(\\d+)");
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 1024;

    private final Sandbox sandbox;
    private final Process server;
    private final int displayNumber;
    private Process program;
    private String window;

    public Desktop(Sandbox sandbox) throws IOException {
        Installed.require("Xvfb", "xdotool");
        this.sandbox = sandbox;
        Path frames = Files.createDirectories(sandbox.path(".xvfb"));
        server = new ProcessBuilder(
                        "Xvfb",
                        "-displayfd",
                        "1",
                        "-screen",
                        "0",
                        WIDTH + "x" + HEIGHT + "x24",
                        "-fbdir",
                        frames.toString(),
                        "-nolisten",
                        "tcp",
                        "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        displayNumber = Integer.parseInt(
                server.inputReader(StandardCharsets.US_ASCII).readLine().strip());
    }

    /** Starts {@code pento} and waits for its window, whose title must match the regular expression. */
    public void open(String title, String... arguments) throws Exception {
        open(title, sandbox.script(arguments));
    }

    public void open(String title, ProcessBuilder builder) throws Exception {
        start(builder);
        awaitTitle(title);
        Await.until(
                "the window is painted",
                () -> Arrays.stream(pixelsOf(picture())).anyMatch(pixel -> pixel != 0));
        focus();
    }

    /** Starts another program, and waits for its window of that X class. */
    public void openOther(String windowClass, ProcessBuilder builder) throws Exception {
        start(builder);
        awaitWindow("--class", windowClass);
        focus();
    }

    public void focus() throws Exception {
        xdotool("windowfocus", "--sync", window);
    }

    public Process start(ProcessBuilder builder) throws IOException {
        builder.environment().put("DISPLAY", ":" + displayNumber);
        program = builder.start();
        return program;
    }

    public void awaitTitle(String title) throws Exception {
        awaitWindow("--name", title);
    }

    private void awaitWindow(String property, String pattern) throws Exception {
        Await.until("a window has " + property + " " + pattern, () -> {
            assertThat(program.isAlive())
                    .as("pento runs; it said: %s", Files.readString(sandbox.path(".err")))
                    .isTrue();
            window = xdotool("search", "--onlyvisible", property, pattern).strip();
            return !window.isEmpty();
        });
    }

    /** Presses and releases keys, named as X names them: {@code Right}, {@code ctrl+shift+p}, or by their codes. */
    public void press(String... keys) throws Exception {
        for (String key : keys) {
            xdotool("key", key);
        }
    }

    public void hold(String key) throws Exception {
        xdotool("keydown", key);
    }

    public void release(String key) throws Exception {
        xdotool("keyup", key);
    }

    /** Changes the keyboard's layout, named as for {@code setxkbmap}. */
    public void setLayout(String layout) throws Exception {
        Installed.require("setxkbmap");
        // The server gives xdotool's keyboard the layout that it had at its first key.
        press("Shift_L");
        run("setxkbmap", layout);
        assertThat(run("setxkbmap", "-query")).contains(layout);
    }

    /** Does what a window manager does to minimise the window. */
    public void minimise() throws Exception {
        try (XClient manager = new XClient(displayNumber, Integer.parseInt(window))) {
            manager.markIconic();
        }
    }

    public void pointAt(int x, int y) throws Exception {
        xdotool("mousemove", "--window", window, Integer.toString(x), Integer.toString(y));
    }

    /** Clicks at a place in the window; buttons 4 and 5 are the wheel. */
    public void click(int x, int y, int button) throws Exception {
        xdotool(
                "mousemove",
                "--window",
                window,
                Integer.toString(x),
                Integer.toString(y),
                "sleep",
                "0.1",
                "click",
                Integer.toString(button));
    }

    /** What the X server shows in the window's area. */
    public BufferedImage picture() throws Exception {
        Matcher geometry = GEOMETRY.matcher(xdotool("getwindowgeometry", "--shell", window));
        assertThat(geometry.find()).as("the window is there").isTrue();
        int[] box = IntStream.rangeClosed(1, 4)
                .map(group -> Integer.parseInt(geometry.group(group)))
                .toArray();
        // The dump ends with the pixels, 32 bits each.
        ByteBuffer dump = ByteBuffer.wrap(Files.readAllBytes(sandbox.path(".xvfb/Xvfb_screen0")))
                .order(ByteOrder.LITTLE_ENDIAN);
        int start = dump.limit() - WIDTH * HEIGHT * Integer.BYTES;
        BufferedImage image = new BufferedImage(box[2], box[3], BufferedImage.TYPE_INT_RGB);
        int[] pixels = pixelsOf(image);
        for (int y = Math.max(0, -box[1]); y < Math.min(box[3], HEIGHT - box[1]); y++) {
            for (int x = Math.max(0, -box[0]); x < Math.min(box[2], WIDTH - box[0]); x++) {
                pixels[y * box[2] + x] =
                        dump.getInt(start + ((box[1] + y) * WIDTH + box[0] + x) * Integer.BYTES) & 0xffffff;
            }
        }
        return image;
    }

    public int pixel(int x, int y) throws Exception {
        BufferedImage picture = picture();
        return x < picture.getWidth() && y < picture.getHeight() ? picture.getRGB(x, y) & 0xffffff : -1;
    }

    public void awaitPixel(int x, int y, int colour) throws Exception {
        Await.until("pixel " + x + "," + y + " is " + Integer.toHexString(colour), () -> pixel(x, y) == colour);
    }

    public boolean shows(int colour) throws Exception {
        return Arrays.stream(pixelsOf(picture())).anyMatch(pixel -> pixel == colour);
    }

    /** Keeps a picture of the window in {@code tests/target/screenshots}, for a person to look at. */
    public void keepScreenshot(String name) throws Exception {
        Path folder = Files.createDirectories(Project.ROOT.resolve("tests/target/screenshots"));
        ImageIO.write(picture(), "png", folder.resolve(name + ".png").toFile());
    }

    /** Does what a click on the window's close button does, and waits for the program to end. */
    public Result closeWindow() throws Exception {
        try (XClient manager = new XClient(displayNumber, Integer.parseInt(window))) {
            manager.askToClose();
        }
        return awaitExit();
    }

    public void drop(Path file) throws IOException {
        try (XClient manager = new XClient(displayNumber, Integer.parseInt(window))) {
            manager.drop(file);
        }
    }

    public Result awaitExit() throws Exception {
        return sandbox.finish(program);
    }

    @Override
    public void close() {
        if (program != null) {
            program.descendants().forEach(ProcessHandle::destroyForcibly);
            program.destroyForcibly();
        }
        server.destroy();
        server.onExit().join();
    }

    private static int[] pixelsOf(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    private String xdotool(String... arguments) throws Exception {
        return run(Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toArray(String[]::new));
    }

    private String run(String... command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("DISPLAY", ":" + displayNumber);
        Process tool = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
        String output = new String(tool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        tool.waitFor();
        return output;
    }
}
