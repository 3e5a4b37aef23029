package pentomino.web.engine;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleLanguage.Env;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.support.ProgramObject;
import pentomino.support.console.ConsoleLanguage;
import pentomino.support.console.ProgramLoader;
import pentomino.support.errors.UsageError;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.Program;
import pentomino.support.runtime.SharedConsole;
import pentomino.support.text.Json;
import pentomino.support.text.KeyScriptFormat;
import pentomino.web.context.Cancellation;
import pentomino.web.context.ContextFactory;
import pentomino.web.context.ContextSettings;
import pentomino.web.context.LongLoops;
import pentomino.web.context.MemoryFiles;

/** Does for a page's game what {@code pento run} does for a file. */
final class GameRun {
    private final Host host;
    private final Game game;
    private final Waiting waiting;
    private @Nullable SharedConsole shared;
    private @Nullable Program program;

    GameRun(Host host) {
        this.host = host;
        this.game = host.game();
        this.waiting = new Waiting(host);
    }

    void run() {
        boolean lingers = attempt(this::loadAndRun);
        try {
            while (lingers && shared != null && program != null) {
                Device.AfterEnd next = shared.console().afterEnd(game.getFrames() == null);
                if (next == Device.AfterEnd.RUN_AGAIN) {
                    host.restarted();
                    lingers = attempt(program::run);
                }
                lingers &= next != Device.AfterEnd.CLOSE;
            }
        } catch (InterruptedException e) {
            // The page has stopped a program that had already ended.
        }
    }

    private void loadAndRun() {
        Env env = openContext();
        SharedConsole opened = ConsoleLanguage.consoleOf(env);
        shared = opened;
        prepare(opened.console());
        Object loaded = new ProgramLoader(env, opened).load(game.getProgram(), Optional.of(game.getLanguage()));
        Program ready = ((ProgramObject) loaded).program();
        program = ready;
        ready.run();
    }

    private Env openContext() {
        MemoryFiles files = new MemoryFiles((path, content) -> host.save(path, Int8Array.fromJavaArray(content)));
        for (Game.File file : game.getFiles()) {
            files.add(file.getPath(), file.getBytes().copyToJavaArray());
        }
        Map<String, String> options = new HashMap<>();
        for (String option : game.getOptions()) {
            options.put(option.substring(0, option.indexOf('=')), option.substring(option.indexOf('=') + 1));
        }
        ContextSettings settings = new ContextSettings(
                PageStreams.input(host, waiting),
                PageStreams.output(host, false),
                PageStreams.output(host, true),
                files,
                options,
                List.of(game.getArguments()));
        try {
            return Truffle.getRuntime().getCapability(ContextFactory.class).open(settings);
        } catch (IllegalArgumentException e) {
            throw new UsageError(String.valueOf(e.getMessage()));
        }
    }

    private void prepare(Console console) {
        console.configure(
                Optional.ofNullable(game.getSeed()).map(Long::parseLong),
                Optional.ofNullable(game.getFrames()).map(Long::parseLong),
                Optional.ofNullable(game.getKeys()).map(text -> KeyScriptFormat.parse("keys", text)),
                game.isHeadless());
        if (!game.isHeadless()) {
            console.displayConnection().setOpener(device -> Optional.of(new PageDisplay(host, waiting, device)));
            Supplier<String> stateIfStopped = () -> Json.of(state(Outcome.STOPPED));
            LongLoops.setListener(() -> waiting.reportIfStuck(stateIfStopped));
        }
    }

    /** Reports how the action ended, and returns whether the program may be shown on, and run again. */
    private boolean attempt(Runnable action) {
        Failure failure = new Failure("", 0);
        Outcome outcome;
        try {
            action.run();
            outcome = Objects.requireNonNull(shared).hasFinished() ? Outcome.FINISHED : Outcome.STOPPED;
        } catch (Cancellation e) {
            outcome = Outcome.STOPPED;
        } catch (RuntimeException | Error e) {
            failure = Failure.of(e);
            outcome = Outcome.ERROR;
        }
        showLastFrameIfHeadless();
        host.ended(Json.of(state(outcome)), outcome.status(), failure.exitStatus(), failure.text());
        return outcome != Outcome.STOPPED;
    }

    private Map<String, Object> state(Outcome outcome) {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("language", game.getLanguage());
        state.put("frames", 0);
        Optional.ofNullable(shared).flatMap(SharedConsole::state).ifPresent(state::putAll);
        state.put("status", outcome.status());
        return state;
    }

    /** It is what {@code --screenshot} would write. */
    private void showLastFrameIfHeadless() {
        if (game.isHeadless() && shared != null) {
            shared.console()
                    .picture()
                    .ifPresent(picture -> host.showPicture(
                            Int32Array.fromJavaArray(picture.pixels()), picture.width(), picture.height(), "", ""));
        }
    }
}
