package pentomino.ptml.runtime.memory;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.profiles.BranchProfile;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoopStackTest {
    private static final LoopStack.Head HEAD =
            new LoopStack.Head(1, 0, LoopStack.Head.NO_ARRAY, LoopStack.Head.STEP_VARIES);

    private final LoopStack loops = new LoopStack();

    @Test
    void loopsComeBackInReverseWhileTheChainGrows() {
        IntStream.range(0, 100).forEach(first -> loops.push(HEAD, first, 1000, 1, BranchProfile.create()));
        for (int first = 99; first >= 0; first--) {
            assertThat(loops.top().counter()).isEqualTo(first);
            loops.pop();
        }
        assertThat(loops.top().head()).isSameAs(LoopStack.Head.NONE);
    }

    @Test
    void hiddenLoopsSurviveClearing() {
        loops.push(HEAD, 7, 9, 1, BranchProfile.create());
        LoopStack.Loop hidden = loops.hideLoops();
        loops.push(HEAD, 1, 2, 1, BranchProfile.create());
        loops.clear();
        assertThat(loops.top().head()).isSameAs(LoopStack.Head.NONE);
        loops.popTo(hidden);
        assertThat(loops.top().counter()).isEqualTo(7);
    }
}
