package pentomino.support.nodes.fastpath;

import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One line of a {@link FastPathBuilder}. */
public final class Line {
    final int index;

    /** It has none if it only jumps. */
    final List<Operation> operations = new ArrayList<>();

    boolean isRefused;
    int target;

    @Nullable
    Test test;

    /**
     * What decides a line's jump: whether the result of its last operation is in a range.
     *
     * @param valueInside the line's truth value if it is, or {@link Edge#NO_VALUE}
     * @param outcomeOfJump what the profile is given when the line jumps
     */
    record Test(
            long lowest,
            long highest,
            boolean jumpsInside,
            int valueInside,
            CountingConditionProfile profile,
            boolean outcomeOfJump) {}

    Line(int index) {
        this.index = index;
        this.target = index + 1;
    }

    public int index() {
        return index;
    }

    /** Says where it jumps: always, or as its {@linkplain FastPathBuilder#test test} decides. */
    public void jumpTo(int line) {
        target = line;
    }
}
