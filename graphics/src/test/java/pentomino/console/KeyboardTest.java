package pentomino.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class KeyboardTest {
    private final Console console = new Console();
    private final Keyboard keyboard = console.keyboard();

    @Test
    void aPressIsDownForOneFrameAndItsUpComesFirst() {
        play(new KeyScript.Entry(2, new KeyEvent.Press(Key.X)), new KeyScript.Entry(3, new KeyEvent.Press(Key.X)));
        assertThat(frame()).isEmpty();
        assertThat(frame()).containsExactly(new KeyEvent.Down(Key.X));
        assertThat(frame()).containsExactly(new KeyEvent.Up(Key.X), new KeyEvent.Down(Key.X));
        assertThat(frame()).containsExactly(new KeyEvent.Up(Key.X));
        assertThat(frame()).isEmpty();
    }

    @Test
    void quietFramesNeverPassOverAScriptedKeyOrTheLimit() {
        play(new KeyScript.Entry(50_000, new KeyEvent.Down(Key.STAR)));
        console.setFrameLimit(70_000);
        long heldFrames = 0;
        while (console.nextFrameIsQuiet() || console.beginFrame()) {
            heldFrames += keyboard.isHeld(Key.STAR) ? 1 : 0;
            console.countFrames(1);
        }
        assertThat(console.frames()).isEqualTo(70_000);
        assertThat(heldFrames).isEqualTo(20_001);
    }

    @Test
    void aTapShorterThanAFrameIsHeldForOne() {
        keyboard.sendLive(new KeyEvent.Down(Key.A));
        keyboard.sendLive(new KeyEvent.Up(Key.A));
        assertThat(frame()).containsExactly(new KeyEvent.Down(Key.A));
        assertThat(frame()).containsExactly(new KeyEvent.Up(Key.A));
    }

    @Test
    void aHeldKeyDoesNotGoDownAgain() {
        keyboard.send(new KeyEvent.Down(Key.A));
        keyboard.send(new KeyEvent.Down(Key.A));
        keyboard.send(new KeyEvent.Up(Key.B));
        assertThat(frame()).containsExactly(new KeyEvent.Down(Key.A));
    }

    @Test
    void aKeyIsHeldByItsLayoutAndByItsPosition() {
        KeyEvent.Keystroke german = new KeyEvent.Keystroke(Key.Y, Key.Z, 'z', "z");
        keyboard.sendLive(german);
        keyboard.sendLive(german.release());
        assertThat(frame()).containsExactly(new KeyEvent.Down(Key.Z));
        assertThat(Key.values()).filteredOn(keyboard::isHeld).containsExactly(Key.Z);
        assertThat(Key.values()).filteredOn(keyboard::isHeldAt).containsExactly(Key.Y);
        assertThat(frame()).containsExactly(new KeyEvent.Up(Key.Z));
    }

    @Test
    void aKeyThatTwoPositionsShareIsHeldUntilBothAreUp() {
        KeyEvent.Keystroke keypad = KeyboardLayout.onKeypad(Key.DIGIT_4, "", false);
        keyboard.send(keypad);
        keyboard.send(new KeyEvent.Down(Key.LEFT));
        keyboard.send(keypad.release());
        assertThat(frame()).containsExactly(new KeyEvent.Down(Key.LEFT));
        assertThat(keyboard.isHeld(Key.LEFT)).isTrue();
    }

    @Test
    void aRepeatLosesTheShiftThatWentUp() {
        KeyEvent.Keystroke colon = new KeyEvent.Keystroke(Key.PERIOD, Key.PERIOD, '.', ":");
        keyboard.send(new KeyEvent.Down(Key.SHIFT));
        keyboard.send(colon);
        frame();
        assertThat(keyboard.repeatOf(colon)).hasValue(colon);
        keyboard.send(new KeyEvent.Up(Key.SHIFT));
        frame();
        assertThat(keyboard.repeatOf(colon)).hasValue(colon.withText("."));
    }

    @Test
    void whatAUsKeyboardDoesIsRecordedAsPlainDownsAndUps() {
        List<KeyEvent> recorded = new ArrayList<>();
        keyboard.addRecorder(entry -> recorded.add(entry.event()));
        KeyEvent.Keystroke quote = new KeyEvent.Keystroke(Key.DIGIT_2, Key.DIGIT_2, '2', "\"");
        keyboard.send(new KeyEvent.CapsLock(false));
        keyboard.send(new KeyEvent.Keystroke(Key.SHIFT, Key.SHIFT, 0, ""));
        keyboard.send(new KeyEvent.Keystroke(Key.DIGIT_1, Key.DIGIT_1, '1', "!"));
        keyboard.send(quote);
        keyboard.send(quote.release());
        frame();
        assertThat(recorded)
                .containsExactly(
                        new KeyEvent.Down(Key.SHIFT),
                        new KeyEvent.Down(Key.DIGIT_1),
                        quote,
                        new KeyEvent.Up(Key.DIGIT_2));
    }

    @Test
    void theRealCapsLockDoesNotReachAReplayUntilAPersonPlaysOn() {
        play();
        keyboard.sendLive(new KeyEvent.CapsLock(true));
        frame();
        assertThat(keyboard.isCapsLockOn()).isFalse();
        keyboard.sendLive(KeyboardLayout.onUsKeyboard(Key.LEFT, false));
        frame();
        assertThat(keyboard.isCapsLockOn()).isTrue();
    }

    private void play(KeyScript.Entry... entries) {
        keyboard.play(new KeyScript(List.of(entries), OptionalLong.empty(), false));
    }

    private List<KeyEvent> frame() {
        assertThat(console.nextFrameIsQuiet() || console.beginFrame()).isTrue();
        console.countFrames(1);
        return keyboard.events();
    }
}
