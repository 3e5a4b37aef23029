package pentomino.window;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pentomino.console.Device;

/**
 * Lends the calling thread to a window while a task runs on another. GLFW wants the main thread, and a program must not
 * be able to freeze its window. No native library is loaded unless the task asks for the window.
 */
public final class WindowHost {
    /** Guest calls nest on the Java stack; this leaves room for every language's depth limit. */
    private static final long PROGRAM_STACK_BYTES = 256L << 20;

    private final WindowSettings settings;
    private final CompletableFuture<Optional<Window>> request = new CompletableFuture<>();
    private final CompletableFuture<Window> opened = new CompletableFuture<>();

    public WindowHost(WindowSettings settings) {
        this.settings = settings;
    }

    /** Runs the task to its end, closes the window if there is one, and returns or throws what the task did. */
    public <T> T run(Supplier<T> task) {
        CompletableFuture<T> result = new CompletableFuture<>();
        Thread program = new Thread(null, () -> complete(result, task), "pento program", PROGRAM_STACK_BYTES);
        program.start();
        request.join().ifPresent(this::show);
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** The window, which the first call opens at a size that suits the device. For the task to call. */
    public Window open(Device device, WindowListener listener) throws NoDisplayException {
        if (!request.isDone()) {
            requireDisplayServer();
            // libGDX is on the class path even when this is a named module.
            getClass().getModule().addReads(getClass().getClassLoader().getUnnamedModule());
            NativeLibraryFolder.choose();
            request.complete(Optional.of(new Window(settings, device, listener)));
        }
        try {
            return opened.join();
        } catch (CompletionException e) {
            throw new NoDisplayException("no window with OpenGL 2.0 could be opened", e);
        }
    }

    private <T> void complete(CompletableFuture<T> result, Supplier<T> task) {
        try {
            result.complete(task.get());
        } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
        } finally {
            request.complete(Optional.empty());
            request.join().ifPresent(Window::close);
        }
    }

    private void show(Window window) {
        try {
            GdxApplication.run(window, () -> opened.complete(window));
        } catch (RuntimeException | LinkageError e) {
            if (!opened.completeExceptionally(e)) {
                window.listener().closeRequested();
                throw e;
            }
        }
    }

    private static void requireDisplayServer() throws NoDisplayException {
        boolean named = Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                .anyMatch(name -> !System.getenv().getOrDefault(name, "").isEmpty());
        if (!named && System.getProperty("os.name").equals("Linux")) {
            throw new NoDisplayException("there is no display", null);
        }
    }
}
