package pentomino.cgl.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.source.Source;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.Device;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.support.FrameClock;
import pentomino.support.LanguageContext;
import pentomino.support.Machine;
import pentomino.support.Outcome;
import pentomino.support.Variables;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;

/** A handheld with a game in it. A frame is one tick: the handlers of its key presses, then the current state's body. */
public final class CglMachine extends Machine implements Machine.Subroutines {
    private final Game game;
    private final Settings settings;
    private final Memory memory;
    private final Lcd lcd;
    private final Dice dice;
    private final Handheld handheld;
    private int state;
    private boolean on = true;

    public CglMachine(LanguageContext context, Source source, Game game, Settings settings) {
        super(context, source);
        this.game = game;
        this.settings = settings;
        this.memory = new Memory(game.variables());
        this.lcd = new Lcd(settings.width(), settings.height());
        this.dice = new Dice(context.console().seed());
        this.handheld = new Handheld(settings, lcd, clock().keyboard(), () -> on);
        this.state = game.initialState();
    }

    public Settings settings() {
        return settings;
    }

    public Memory memory() {
        return memory;
    }

    public Lcd lcd() {
        return lcd;
    }

    public Dice dice() {
        return dice;
    }

    public void enterState(int index) {
        state = index;
    }

    @Override
    protected Outcome run() {
        FrameClock clock = clock();
        while (clock.beginFrame()) {
            if (clock.hasKeyEvents()) {
                clock.keyboard().events().forEach(this::handle);
            }
            if (on) {
                current().body().call(this);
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
        lcd.clear();
        state = game.initialState();
        on = true;
    }

    @Override
    public Runnable subroutine(String name) {
        String bare = name.startsWith("~") ? name.substring(1) : name;
        List<String> names = game.states().stream().map(Game.State::name).toList();
        if (!names.contains(bare)) {
            throw ProgramError.unlocated("unknown state " + name + NearMiss.suggestion(bare, names));
        }
        return () -> game.states().get(names.indexOf(bare)).body().call(this);
    }

    @Override
    public Device device() {
        return handheld;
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
        dump.put("screen", lcd.rows());
        return dump;
    }

    private Game.State current() {
        return game.states().get(state);
    }

    private void handle(KeyEvent event) {
        if (event instanceof KeyEvent.Down(Key key)) {
            Control.withKey(key).ifPresent(this::press);
        }
    }

    private void press(Control control) {
        if (control == Control.POWER && on) {
            reset();
            on = false;
        } else if (control == Control.POWER) {
            on = true;
        } else if (on) {
            control.button().map(current().handlers()::get).ifPresent(handler -> handler.call(this));
        }
    }
}
