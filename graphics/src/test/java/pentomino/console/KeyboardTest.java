package pentomino.console;

import static org.assertj.core.api.Assertions.assertThat;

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

    private void play(KeyScript.Entry... entries) {
        keyboard.play(new KeyScript(List.of(entries), OptionalLong.empty(), false));
    }

    private List<KeyEvent> frame() {
        assertThat(console.nextFrameIsQuiet() || console.beginFrame()).isTrue();
        console.countFrames(1);
        return keyboard.events();
    }
}
