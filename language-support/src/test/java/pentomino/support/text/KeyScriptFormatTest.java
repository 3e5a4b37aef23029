package pentomino.support.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.console.Key;
import pentomino.console.KeyEvent;
import pentomino.console.KeyScript;

class KeyScriptFormatTest {
    @Test
    void eventsAreSortedByFrameAndKeepTheirOrderWithinOne() {
        KeyScript script = KeyScriptFormat.parse(
                "k", "seed -4\r9 UP left # a comment\r\n\n3\u00a0press\t7\n3 type  Ada L.  # more\n");
        assertThat(script.seed()).hasValue(-4);
        assertThat(script.entries())
                .containsExactly(
                        new KeyScript.Entry(3, new KeyEvent.Press(Key.DIGIT_7)),
                        new KeyScript.Entry(3, new KeyEvent.Typed("Ada L.")),
                        new KeyScript.Entry(9, new KeyEvent.Up(Key.LEFT)));
    }

    @Test
    void whatIsWrittenReadsBack() {
        List<KeyScript.Entry> entries = Stream.concat(
                        Arrays.stream(Key.values()).map(KeyEvent.Down::new),
                        Stream.of("plain text", "#1", " padded ", "two\nlines", "é𝑖", "")
                                .map(KeyEvent.Typed::new))
                .flatMap(event -> Stream.of(event, new KeyEvent.Flip(3)))
                .flatMap(event -> Stream.of(new KeyScript.Entry(5, event), new KeyScript.Entry(5, event, true)))
                .toList();
        String text = entries.stream().map(KeyScriptFormat::line).collect(Collectors.joining("\n"));
        assertThat(KeyScriptFormat.parse("k", text).entries()).isEqualTo(entries);
    }

    @Test
    void theLinesOfVersionTwoReadAndAreWrittenAlike() {
        List<String> lines = List.of(
                "1 caps on",
                "2 down Y as Z symbol 122 types 90",
                "3 ended up Y as Z",
                "4 down EQUALS as NONE symbol 180 types",
                "5 up EQUALS as NONE",
                "6 caps off");
        KeyScript script = KeyScriptFormat.parse("k", "version 2\n" + String.join("\n", lines));
        assertThat(script.entries())
                .map(KeyScript.Entry::event)
                .containsExactly(
                        new KeyEvent.CapsLock(true),
                        new KeyEvent.Keystroke(Key.Y, Key.Z, 'z', "Z"),
                        new KeyEvent.Release(Key.Y, Key.Z),
                        new KeyEvent.Keystroke(Key.EQUALS, null, '´', ""),
                        new KeyEvent.Release(Key.EQUALS, null),
                        new KeyEvent.CapsLock(false));
        assertThat(script.entries()).map(KeyScriptFormat::line).isEqualTo(lines);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 down A     | k:1:1: error: expected a frame number
            1 dwon A     | did you mean down?
            1 down SPAEC | k:1:8: error: unknown key SPAEC; did you mean SPACE?
            1 down       | expected the name of a key
            1 down A B   | k:1:10: error: expected the end of the line
            1 flip 0     | k:1:8: error: expected an input's number
            1 ended      | k:1:8: error: expected down, up, press or type
            1 up Y as    | expected the name of a key
            1 down Y as Z | k:1:14: error: expected symbol
            1 caps yes   | k:1:8: error: expected on or off
            version 3    | k:1:9: error: this key script needs a newer Pentomino
            seed x       | expected a whole number
            """)
    void aFaultIsPositioned(String line, String message) {
        assertThatThrownBy(() -> KeyScriptFormat.parse("k", line)).hasMessageContaining(message);
    }
}
