package pentomino.ptml.builtins;

import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.LoopStack.Head;
import pentomino.ptml.runtime.memory.LoopStack.Loop;
import pentomino.support.nodes.fastpath.Action;
import pentomino.support.runtime.Machine;

/** A FOR or its NEXT on a fast path. It is one class for both, so that C1 can inline it. */
final class LoopAction extends Action {
    private final Head head;

    /** Only the FOR has one. */
    private final @Nullable BranchProfile grows;

    private LoopAction(Head head, @Nullable BranchProfile grows) {
        this.head = head;
        this.grows = grows;
    }

    /** Takes the first value and the limit, and gives the first. */
    static Action enter(Head head, BranchProfile grows) {
        return new LoopAction(head, grows);
    }

    /** Gives whether there is another turn. */
    static Action next(Head head) {
        return new LoopAction(head, null);
    }

    @Override
    protected long run(Machine running, int first, int limit) {
        PtmlMachine machine = (PtmlMachine) running;
        if (grows != null) {
            machine.loops().push(head, first, limit, head.step, grows);
            return first;
        }
        Loop loop = machine.loops().top();
        if (loop.head() != head) {
            return FAILED;
        }
        if (loop.advance(head)) {
            machine.memory().set(head.variable, loop.counter());
            return 1;
        }
        machine.loops().pop();
        return 0;
    }
}
