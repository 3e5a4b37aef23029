package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static pentomino.tests.launcher.Games.BLACK;
import static pentomino.tests.launcher.Games.WHITE;
import static pentomino.tests.launcher.Games.windowX;
import static pentomino.tests.launcher.Games.windowY;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Result;

/** Rewinding, resuming, the help and the picker's filter, through a real window and real key events. */
class RewindWindowTest extends DesktopFixture {

    private static final int ERROR_MARK = 0xff6b6b;

    @BeforeEach
    void writeGame() throws IOException {
        sandbox.write("dot.cg", Games.DOT);
    }

    @Test
    void aRewindUndoesAMoveAndPlayGoesOn() throws Exception {
        // At a sixteenth of the speed, the two seconds that are rewound last half a minute.
        desktop.open("Retro", "dot.cg", "--speed", "0.0625", "--record-keys", "kept.keys");
        desktop.awaitPixel(windowX(0), windowY(0), BLACK);
        desktop.press("Right", "Right");
        desktop.awaitPixel(windowX(2), windowY(0), BLACK);
        desktop.press("ctrl+shift+b");
        desktop.awaitPixel(windowX(0), windowY(0), BLACK);
        desktop.press("Right");
        desktop.awaitPixel(windowX(1), windowY(0), BLACK);

        assertThat(desktop.closeWindow()).isEqualTo(new Result(0, "", ""));
        assertThat(sandbox.path("kept.keys")).content().containsOnlyOnce("down RIGHT");
    }

    @Test
    void anErrorRewindsToJustBeforeItAndAPauseGoesBackOneFrame() throws Exception {
        sandbox.write(
                "fails.cg",
                Games.FAILS
                        .replace("  $q", "  clear\n  display #dot @ ([$n], [0])\n  $q")
                        .replace("~a\n", "~a\n#dot {\n#\n}\n"));
        desktop.open("Retro", "fails.cg", "--dump-state", "state.json");
        Await.until("the error shows", () -> desktop.shows(ERROR_BORDER));
        desktop.press("ctrl+shift+b");
        desktop.awaitPixel(windowX(3), windowY(0), BLACK);
        assertThat(desktop.shows(ERROR_BORDER)).isFalse();
        desktop.press("ctrl+shift+b");
        desktop.awaitPixel(windowX(2), windowY(0), BLACK);
        desktop.keepScreenshot("rewound");

        assertThat(desktop.closeWindow().succeeded().err()).containsOnlyOnce("error:");
        assertThat(sandbox.json("state.json")).containsEntry("frames", 2);
    }

    @Test
    void aSaveShowsTheSameMomentOfTheChangedProgramAndALongReplayCanBeStopped() throws Exception {
        desktop.open("Retro", "dot.cg", "--watch", "--resume", "--dump-state", "state.json");
        desktop.press("Right", "Right");
        desktop.awaitPixel(windowX(2), windowY(0), BLACK);
        Thread.sleep(1000);
        sandbox.write("dot.cg", Games.DOT.replace("$x + 1", "$x + 5"));
        desktop.awaitPixel(windowX(10), windowY(0), BLACK);

        String slow =
                "  $i = [0]\n  while [$i < 200000000] {\n    $i = [$i + 1]\n    $sum = [($sum * 3 + $i) % 1009]\n  }\n  clear";
        sandbox.write("dot.cg", Games.DOT.replace("  clear", slow));
        Await.until("the progress shows", () -> desktop.shows(DIALOG_BORDER));
        desktop.keepScreenshot("replaying");
        desktop.press("Escape");
        Await.until("it is paused", () -> !desktop.shows(DIALOG_BORDER) && desktop.pixel(10, 10) == PANEL);

        assertThat(desktop.closeWindow()).isEqualTo(new Result(0, "", ""));
        assertThat((int) sandbox.json("state.json").get("frames")).isBetween(1, 25);
    }

    @Test
    void theHelpHoldsTheGameAndKeepsKeysFromIt() throws Exception {
        desktop.open("Retro", "dot.cg", "--record-keys", "kept.keys");
        desktop.press("ctrl+shift+h");
        Await.until("the help shows", () -> desktop.shows(DIALOG_BORDER));
        desktop.keepScreenshot("help");
        desktop.press("Right");
        Thread.sleep(2000);
        desktop.press("Escape", "Left");
        Await.until("the help has gone", () -> !desktop.shows(DIALOG_BORDER));
        Thread.sleep(300);
        desktop.closeWindow().succeeded();

        String keys = Files.readString(sandbox.path("kept.keys"));
        assertThat(keys).doesNotContain("RIGHT");
        assertThat(frameOf("down LEFT", keys) - frameOf("down CTRL", keys)).isLessThan(45);
    }

    @Test
    void thePickerMarksAnErrorAndTypingFiltersIt() throws Exception {
        sandbox.write("broken.cg", "oops").write("still.cg", Games.still(6));
        desktop.open("^Pentomino$", "browse", "--timeout", "600");
        Await.until("the mark shows", () -> desktop.shows(ERROR_MARK) && desktop.shows(WHITE));
        desktop.press("z");
        Await.until("nothing matches", () -> !desktop.shows(ERROR_MARK) && !desktop.shows(WHITE));
        desktop.press("Escape");
        Await.until("all are back", () -> desktop.shows(ERROR_MARK));
        desktop.press("a", "t", "space", "6", "Return");
        desktop.awaitTitle("Retro");
        desktop.awaitPixel(windowX(6), windowY(0), BLACK);
        desktop.closeWindow().succeeded();
    }

    private static int frameOf(String event, String keys) throws Exception {
        return Integer.parseInt(Await.match(Pattern.compile("(\\d+) " + event), () -> keys));
    }
}
