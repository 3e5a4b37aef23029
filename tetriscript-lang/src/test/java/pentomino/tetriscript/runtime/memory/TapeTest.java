package pentomino.tetriscript.runtime.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TapeTest {
    private final Tape tape = new Tape(4);

    @Test
    void cellsSurviveGrowingEitherWay() {
        for (int pointer : List.of(0, 5000, -70_000)) {
            assertThat(tape.moveTo(pointer)).isTrue();
            assertThat(tape.hasRoom()).isTrue();
            tape.set(-1);
        }
        assertThat(tape.snapshot()).containsExactly(List.of(-70_000, 255), List.of(0, 255), List.of(5000, 255));
    }

    @Test
    void theHeadStaysWhenItWouldGoTooFar() {
        assertThat(tape.moveTo(Tape.FARTHEST + 1)).isFalse();
        assertThat(tape.pointer()).isZero();
    }
}
