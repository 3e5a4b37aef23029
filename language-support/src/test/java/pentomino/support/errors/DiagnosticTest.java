package pentomino.support.errors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    @Test
    void theCaretFollowsTabsAndColumnsCountCharacters() {
        assertThat(new Diagnostic("error", "a.tuga", 3, "\t𝑖 x", 4, "bad\nnote: why").toString())
                .isEqualTo("a.tuga:3:4: error: bad\n\t𝑖 x\n\t  ^\nnote: why");
    }

    @Test
    void theCaretSpansTheFaultByCharacters() {
        assertThat(new Diagnostic("warning", "a.tuga", 1, "A 𝑖𝑖 B", 2, 6, "bad", List.of()).toString())
                .endsWith("\nA 𝑖𝑖 B\n  ^^");
    }

    @Test
    void onlyAWindowOfALongLineIsQuoted() {
        List<String> lines = new Diagnostic(
                        "error", "f", 1, "a".repeat(1_000_000) + "X" + "b".repeat(1_000_000), 1_000_000, "bad")
                .toString()
                .lines()
                .toList();
        assertThat(lines.get(0)).isEqualTo("f:1:1000001: error: bad");
        assertThat(lines.get(1)).hasSizeLessThan(130).startsWith("…a").endsWith("b…");
        assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
    }

    @Test
    void controlCharactersAreShownAndNotSent() {
        assertThat(new Diagnostic("error", "f\u0007", 1, "\u001b[2J\u009b", 0, "bad \u001b").toString())
                .isEqualTo("f␇:1:1: error: bad ␛\n␛[2J\uFFFD\n^");
    }

    @Test
    void nearMissesAreCloseOrAbsent() {
        List<String> names = List.of("display", "clear", "goto");
        assertThat(NearMiss.closest("dispaly", names)).hasValue("display");
        assertThat(NearMiss.suggestion("GOTO", names)).contains("goto", "case");
        assertThat(NearMiss.closest("print", names)).isEmpty();
    }
}
