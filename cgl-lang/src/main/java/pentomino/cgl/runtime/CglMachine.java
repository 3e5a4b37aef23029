package pentomino.cgl.runtime;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.source.Source;
import java.util.LinkedHashMap;
import java.util.Map;
import pentomino.cgl.runtime.input.Button;
import pentomino.cgl.runtime.memory.CglVariables;
import pentomino.cgl.runtime.memory.RandomNumbers;
import pentomino.cgl.runtime.video.CglScreen;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.FrameClock;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Outcome;

/** The state of one loaded CGL program. A frame is one tick: the handlers of its key presses, then the current state's body. */
public final class CglMachine extends Machine implements Machine.Subroutines {
    private final CglCode code;

    private final Map<String, Subroutine> bodies = new LinkedHashMap<>();
    private final Settings settings;
    private final CglVariables memory;
    private final CglScreen screen;
    private final RandomNumbers random;
    private final CglDevice device;
    private final Object[] arguments = {this};
    private final CallTarget[] bodyByState;

    private int state;
    private boolean leaving;
    private boolean on = true;

    public CglMachine(LanguageContext context, Source source, CglCode code, Settings settings) {
        super(context, source);
        this.code = code;
        this.settings = settings;
        this.memory = new CglVariables(code.variables());
        this.screen = new CglScreen(settings.width(), settings.height());
        this.random = new RandomNumbers(context.console().seed());
        this.device = new CglDevice(settings, screen, clock().keyboard(), () -> on);
        this.state = code.initialState();
        this.bodyByState = code.states().stream().map(CglCode.State::body).toArray(CallTarget[]::new);
        code.states().forEach(each -> bodies.put(each.name(), () -> each.body().call(arguments)));
    }

    public Settings settings() {
        return settings;
    }

    public CglVariables memory() {
        return memory;
    }

    public CglScreen screen() {
        return screen;
    }

    public RandomNumbers random() {
        return random;
    }

    public void enterState(int index) {
        state = index;
        leaving = true;
    }

    /** Whether a {@code goto} has ended the body or handler that is running. */
    public boolean isLeaving() {
        return leaving;
    }

    public void finishLeaving() {
        leaving = false;
    }

    @Override
    protected Outcome run() {
        FrameClock clock = clock();
        while (clock.beginFrame()) {
            if (clock.hasKeyEvents()) {
                handleKeys();
            }
            if (on) {
                bodyByState[state].call(null, arguments);
            } else {
                TruffleSafepoint.poll(null);
            }
            clock.endFrame(null);
        }
        return Outcome.STOPPED;
    }

    @Override
    protected void reset() {
        memory.clear();
        screen.clear();
        state = code.initialState();
        on = true;
    }

    @Override
    public Subroutine subroutine(String name) {
        String bare = name.startsWith("~") ? name.substring(1) : name;
        Subroutine body = bodies.getOrDefault(name, bodies.get(bare));
        if (body == null) {
            throw ProgramError.unlocated("unknown state " + name + NearMiss.suggestion(bare, bodies.keySet()));
        }
        return body;
    }

    @Override
    public Device device() {
        return device;
    }

    @Override
    public Variables variables() {
        return memory;
    }

    @Override
    public Map<String, Object> state() {
        Map<String, Object> dump = new LinkedHashMap<>();
        dump.put("state", current().name());
        dump.put("variables", memory.snapshot());
        dump.put("screen", screen.rows());
        return dump;
    }

    private CglCode.State current() {
        return code.states().get(state);
    }

    /** A guest call from a lambda of the JDK's would make half of the browser's engine a coroutine. */
    private void handleKeys() {
        for (KeyEvent event : clock().keyboard().events()) {
            Button button = event instanceof KeyEvent.Down(Key key)
                    ? Button.withKey(key).orElse(null)
                    : null;
            if (button != null) {
                press(button);
            }
        }
    }

    private void press(Button button) {
        if (button == Button.POWER && on) {
            reset();
            on = false;
        } else if (button == Button.POWER) {
            on = true;
        } else if (on) {
            CallTarget handler = button.handler().map(current().handlers()::get).orElse(null);
            if (handler != null) {
                handler.call(arguments);
            }
        }
    }
}
