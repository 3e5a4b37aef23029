package pentomino.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyboardLayoutTest {
    /** What the four rows type without Shift. */
    private static final Map<String, String> ROWS = Map.of(
            "us", "`1234567890-= qwertyuiop[] asdfghjkl;'\\ zxcvbnm,./",
            "de", "^1234567890ß´ qwertzuiopü+ asdfghjklöä# yxcvbnm,.-",
            "fr", "²&é\"'(-è_çà)= azertyuiop^$ qsdfghjklmù* wxcvbn,;:!",
            "cz", ";+ěščřžýáíé=´ qwertzuiopú) asdfghjklů§¨ yxcvbnm,.-",
            "tr", "\"1234567890*- qwertyuıopğü asdfghjklşi, zxcvbnmöç.",
            "dvorak", "`1234567890[] ',.pyfgcrl/= aoeuidhtns-\\ ;qjkxbmwvz",
            "ru", "ё1234567890-= йцукенгшщзхъ фывапролджэ\\ ячсмитьбю.",
            "gr", "`1234567890-= ;ςερτυθιοπ[] ασδφγηξκλ´'\\ ζχψωβνμ,./");

    @ParameterizedTest
    @CsvSource(delimiter = '|', nullValues = "none", textBlock = """
            us     | Y             | Y            | y
            de     | Y             | Z            | z
            de     | SLASH         | MINUS        | -
            de     | MINUS         | none         | ß
            de     | RIGHT_BRACKET | PLUS         | +
            de     | GRAVE         | GRAVE        | ^
            fr     | Q             | A            | a
            fr     | SEMICOLON     | M            | m
            fr     | DIGIT_4       | DIGIT_4      | 4
            fr     | DIGIT_6       | DIGIT_6      | 6
            fr     | MINUS         | MINUS        | )
            cz     | DIGIT_2       | DIGIT_2      | 2
            tr     | I             | none         | ı
            tr     | APOSTROPHE    | I            | i
            dvorak | W             | COMMA        | ,
            ru     | Q             | Q            | q
            ru     | PERIOD        | PERIOD       | .
            ru     | SLASH         | SLASH        | .
            gr     | Q             | Q            | q
            """)
    void aPositionHasAKeyAndASymbol(String layout, Key position, Key key, char symbol) {
        assertThat(layout(layout).keystroke(position, "text"))
                .isEqualTo(new KeyEvent.Keystroke(position, key, symbol, "text"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"us", "de", "fr", "cz", "tr", "dvorak", "ru", "gr"})
    void everyLetterAndDigitAndTheKeysOfTheChordsAreOnOneKeyEach(String name) {
        KeyboardLayout layout = layout(name);
        assertThat(Arrays.stream(Key.values())
                        .map(position -> layout.keystroke(position, "").key()))
                .containsOnlyOnce(Arrays.stream(Key.values())
                        .filter(key -> String.valueOf(key.character()).matches("[a-z0-9,.]"))
                        .toArray(Key[]::new));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DIGIT_4 | 4  | true  | DIGIT_4
            DIGIT_4 | '' | true  | DIGIT_4
            DIGIT_4 | '' | false | LEFT
            DIGIT_4 | 4  | false | DIGIT_4
            PERIOD  | ,  | true  | PERIOD
            PERIOD  | '' | false | DELETE
            MINUS   | -  | false | MINUS
            """)
    void theKeypadMovesOnlyWhenNumLockIsOffAndItTypesNothing(Key position, String text, boolean numLock, Key key) {
        assertThat(KeyboardLayout.onKeypad(position, text, numLock).key()).isEqualTo(key);
    }

    private static KeyboardLayout layout(String name) {
        Map<Key, Integer> symbols = new EnumMap<>(Key.class);
        for (Key position : Key.values()) {
            int index = ROWS.get("us").indexOf(position.character());
            if (index >= 0) {
                symbols.put(position, ROWS.get(name).codePointAt(index));
            }
        }
        return new KeyboardLayout(symbols);
    }
}
