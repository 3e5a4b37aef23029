package pentomino.tuga.runtime.input;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.Keyboard;

/** The calculator's keys, by the codes of BASIC's getKey, on a PC keyboard. */
public final class Keypad {
    /** Each code with its PC keys, in the order in which GETKEY looks for a held one. */
    private static final String LAYOUT =
            "34=DOWN 24=LEFT 26=RIGHT 25=UP 105=ENTER 95=PLUS 85=W=MINUS 75=R=STAR 65=M=SLASH"
                    + " 55=H 45=ESCAPE 104=GRAVE 94=3 84=V=6 74=Q=9 64=L 54=G 44=F6 103=PERIOD 93=Z=2 83=U=5 73=P=8 63=K 53=F 43=C"
                    + " 33=ALT=RIGHT_ALT 102=0 92=Y=1 82=T=4 72=O=7 62=J=COMMA 52=E 42=B 32=TAB 91=X 81=S 71=N 61=I 51=D 41=A"
                    + " 31=CTRL=RIGHT_CTRL 15=F5 14=F4 13=F3 12=F2 11=F1 21=SPACE=SHIFT=RIGHT_SHIFT 22=BACKSPACE 23=DELETE";

    private record Binding(int code, Key key) {}

    private static final List<Binding> BINDINGS = bindings();
    private static final List<Key> QUIT_KEYS = List.of(Key.BACKSPACE, Key.DELETE, Key.ESCAPE);

    private final Keyboard keyboard;

    public Keypad(Keyboard keyboard) {
        this.keyboard = keyboard;
    }

    /** Each key's code, by its name in a key script. */
    public static Map<String, Integer> codes() {
        Map<String, Integer> codes = new HashMap<>();
        BINDINGS.forEach(binding -> codes.put(binding.key().scriptName(), binding.code()));
        return codes;
    }

    /** The code of a key that is held now, or 0. */
    public int heldCode() {
        return keyboard.isAnyHeld() ? firstHeld() : 0;
    }

    public boolean isHeld(int code) {
        return keyboard.isAnyHeld() && isBindingHeld(code);
    }

    public boolean isQuitHeld() {
        return keyboard.isAnyHeld() && QUIT_KEYS.stream().anyMatch(keyboard::isHeld);
    }

    public boolean quitWentDown() {
        return QUIT_KEYS.stream().anyMatch(key -> timesDown(key) > 0);
    }

    /** How often a key went down before this frame. */
    public int timesDown(Key key) {
        return Collections.frequency(keyboard.events(), new KeyEvent.Down(key));
    }

    @TruffleBoundary
    private int firstHeld() {
        for (Binding binding : BINDINGS) {
            if (keyboard.isHeld(binding.key())) {
                return binding.code();
            }
        }
        return 0;
    }

    @TruffleBoundary
    private boolean isBindingHeld(int code) {
        for (Binding binding : BINDINGS) {
            if (binding.code() == code && keyboard.isHeld(binding.key())) {
                return true;
            }
        }
        return false;
    }

    private static List<Binding> bindings() {
        List<Binding> bindings = new ArrayList<>();
        for (String entry : LAYOUT.split(" ", -1)) {
            String[] words = entry.split("=", -1);
            for (int i = 1; i < words.length; i++) {
                bindings.add(new Binding(
                        Integer.parseInt(words[0]), Key.named(words[i]).orElseThrow()));
            }
        }
        return List.copyOf(bindings);
    }
}
