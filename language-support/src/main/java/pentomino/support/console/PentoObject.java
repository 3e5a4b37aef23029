package pentomino.support.console;

import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import java.io.IOException;
import java.util.Optional;
import pentomino.console.Canvas;
import pentomino.console.Console;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Png;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.ProgramFiles;
import pentomino.support.interop.Arguments;
import pentomino.support.interop.ComputedMembers;
import pentomino.support.interop.MembersObject;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.SharedConsole;

/** The {@code pento} object of the polyglot bindings: the console, for scripts. */
final class PentoObject extends MembersObject {
    private final Console console;
    private final ProgramLoader loader;
    private final ComputedMembers members = new ComputedMembers();

    PentoObject(Env env, SharedConsole sharedConsole) {
        this.console = sharedConsole.console();
        this.loader = new ProgramLoader(env, sharedConsole);
        members.property("frame", console::frames);
        members.property(
                "width",
                () -> console.device().map(device -> device.screen().width()).orElse(0));
        members.property(
                "height",
                () -> console.device().map(device -> device.screen().height()).orElse(0));
        members.function("load", 1, 2, this::load);
        members.function("pixel", 2, 2, this::pixel);
        members.procedure("onFrame", 1, this::onFrame);
        members.procedure("down", 1, arguments -> send(new KeyEvent.Down(key(arguments))));
        members.procedure("up", 1, arguments -> send(new KeyEvent.Up(key(arguments))));
        members.procedure("press", 1, arguments -> send(new KeyEvent.Press(key(arguments))));
        members.procedure("type", 1, arguments -> send(new KeyEvent.Typed(arguments.text(0))));
        members.procedure("screenshot", 1, arguments -> screenshot(arguments.text(0)));
        members.procedure("stop", 0, arguments -> console.requestStop());
    }

    @Override
    protected Variables members() {
        return members;
    }

    @Override
    public String toString() {
        return "pento";
    }

    private Object load(Arguments arguments) {
        return loader.load(
                arguments.text(0), arguments.count() > 1 ? Optional.of(arguments.text(1)) : Optional.empty());
    }

    private void onFrame(Arguments arguments) {
        Object callback = arguments.function(0);
        console.addController((frame, device) -> {
            try {
                InteropLibrary.getUncached().execute(callback, frame);
            } catch (InteropException e) {
                throw ProgramError.unlocated("the function given to onFrame cannot be called with a frame number");
            }
        });
    }

    private Object pixel(Arguments arguments) {
        int x = arguments.integer(0);
        int y = arguments.integer(1);
        Canvas canvas = picture();
        if (!canvas.contains(x, y)) {
            throw ProgramError.unlocated(
                    "pixel (" + x + ", " + y + ") is off the " + canvas.width() + " by " + canvas.height() + " screen");
        }
        return canvas.get(x, y);
    }

    private void screenshot(String path) {
        try {
            ProgramFiles.saveAtomically(loader.locate(path), Png.encode(picture()));
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            throw ProgramError.unlocated("cannot write " + path + ": " + FileErrors.reason(e));
        }
    }

    private Canvas picture() {
        return console.picture()
                .orElseThrow(() -> ProgramError.unlocated("there is no picture yet: no program has run"));
    }

    private void send(KeyEvent event) {
        console.keyboard().send(event);
    }

    private static Key key(Arguments arguments) {
        String name = arguments.text(0);
        return Key.named(name)
                .orElseThrow(() ->
                        ProgramError.unlocated("unknown key " + name + NearMiss.suggestion(name, Key.scriptNames())));
    }
}
