package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Result;

/** Real keys under other people's layouts. A key is named by its position, as on a US keyboard. */
class KeyboardWindowTest extends DesktopFixture {
    private static final Map<Integer, String> ROWS_BY_FIRST_CODE =
            Map.of(10, "1234567890-=", 24, "qwertyuiop[]", 38, "asdfghjkl;'`", 52, "zxcvbnm,./");
    private static final Map<String, Integer> OTHER_CODES = Map.of(
            "shift", 50, "ctrl", 37, "altgr", 108, "caps", 66, "space", 65, "iso", 94, "num", 77, "pad4", 83, "padStar",
            63, "padDot", 91);

    private static final String ASKS = "PAL 4,&h10E020\nWCOL 4\nINPUT text,40\nEXIT\n";
    private static final String SHOWS_KEYS = """
            PAL 4,&h10E020
            WCOL 4
            VAR last,0
            again:
              VAR line,""
              IF.KEY "CAPS"
                STR.CAT line,line,"caps "
              ENDIF
              IF.KEY "Q"
                STR.CAT line,line,"Q "
              ENDIF
              KCODE code
              IF.NEQ code,0
                VAR last,code
              ENDIF
              STR.CAT line,line,last
              TITLE line
              VSYNC
              GOTO again
            """;

    @BeforeEach
    void writePrograms() throws IOException {
        sandbox.write("asks.ptm", ASKS).write("keys.ptm", SHOWS_KEYS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', quoteCharacter = '´', textBlock = """
            de     ! l a y z shift+7 altgr+q / ; iso altgr+iso ` space ` e shift+= space ! lazy/@-<|^`
            fr     ! l q w y ; 1 shift+1 shift+, altgr+0 [ space [ e caps q shift+q 5    ! lazym&1.@^AA(
            dvorak ! p a / t q shift+w pad4 num pad4 padDot shift+padStar num pad4       ! lazy'<4.*
            ru     ! q 1 / shift+3 shift+4                                               ! 1.;
            """)
    void inputTakesWhatTheLayoutTypesAndTheRecordingNeedsNoLayout(String layout, String keys, String text)
            throws Exception {
        desktop.setLayout(layout);
        desktop.open("^PTML - asks.ptm$", "asks.ptm", "--record-keys", "played.keys", "--dump-state", "played.json");
        press(keys);
        desktop.press("Return");
        desktop.awaitExit().succeeded();
        assertThat(sandbox.json("played.json")).containsEntry("variables", Map.of("text", text));
        assertThat(sandbox.path("played.keys")).content().containsOnlyOnce("version 2");

        sandbox.pento("asks.ptm", "--headless", "--keys", "played.keys", "--dump-state", "replayed.json")
                .succeeded();
        assertThat(sandbox.path("replayed.json")).hasSameBinaryContentAs(sandbox.path("played.json"));
    }

    @Test
    void aVersionOneScriptPlaysTheSameUnderAnotherLayoutWithCapsLockOn() throws Exception {
        sandbox.write("old.keys", "2 press Y\n3 down SHIFT\n4 press 2\n5 up SHIFT\n6 press SLASH\n8 press ENTER\n");
        desktop.setLayout("de");
        press("caps");
        desktop.start(sandbox.script("asks.ptm", "--keys", "old.keys", "--dump-state", "state.json"));
        assertThat(desktop.awaitExit()).isEqualTo(new Result(0, "", ""));
        assertThat(sandbox.json("state.json")).containsEntry("variables", Map.of("text", "y@/"));
    }

    @Test
    void ifKeyGoesByPositionAndKcodeAndChordsByTheLayoutOfTheMoment() throws Exception {
        desktop.setLayout("fr");
        press("caps");
        desktop.open("^caps 0$", "keys.ptm");
        press("caps");
        desktop.awaitTitle("^1073741881$");
        desktop.hold(codeOf("q"));
        desktop.awaitTitle("^Q 97$");
        desktop.minimise();
        desktop.awaitTitle("^97$");
        desktop.release(codeOf("q"));
        assertCode("ctrl+shift+q 1", '1');
        assertCode("'", 'ù');
        assertCode("pad4", (1 << 30) + 80);
        desktop.setLayout("ru");
        assertCode("w", 'w');
        press("ctrl+shift+q");
        assertThat(desktop.awaitExit()).isEqualTo(new Result(0, "", ""));
    }

    @Test
    void cglsLetterKeysAndTheChordsGoByTheLayout() throws Exception {
        sandbox.write("dot.cg", Games.DOT);
        desktop.setLayout("dvorak");
        desktop.open("Retro", "dot.cg");
        press("n n");
        desktop.awaitPixel(Games.windowX(2), Games.windowY(0), Games.BLACK);
        press("ctrl+shift+x");
        desktop.awaitExit().succeeded();
    }

    @Test
    void tugasLetterAndDigitKeysGoByTheLayout() throws Exception {
        sandbox.write("waits.tuga", """
                LABEL A
                IFKEYUP 41
                GOTO A
                CLEAR 224
                LABEL ONE
                IFKEYUP 92
                GOTO ONE
                CLEAR 24
                """);
        desktop.setLayout("fr");
        desktop.open("Tuga", "waits.tuga");
        desktop.hold(codeOf("q"));
        desktop.awaitPixel(900, 100, 0xe71800);
        desktop.release(codeOf("q"));
        desktop.hold(codeOf("1"));
        desktop.awaitPixel(900, 100, 0x1800c6);
    }

    private void assertCode(String keys, int code) throws Exception {
        press(keys);
        desktop.awaitTitle("^" + code + "$");
    }

    private void press(String keys) throws Exception {
        for (String chord : keys.split(" ", -1)) {
            desktop.press(Arrays.stream(chord.split("\\+", -1))
                    .map(KeyboardWindowTest::codeOf)
                    .collect(Collectors.joining("+")));
        }
    }

    private static String codeOf(String position) {
        return ROWS_BY_FIRST_CODE.entrySet().stream()
                .filter(row -> position.length() == 1 && row.getValue().contains(position))
                .map(row -> row.getKey() + row.getValue().indexOf(position))
                .findFirst()
                .orElseGet(() -> OTHER_CODES.get(position))
                .toString();
    }
}
