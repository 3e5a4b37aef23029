package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.LoopStack.Head;
import pentomino.ptml.runtime.memory.LoopStack.Loop;
import pentomino.ptml.runtime.memory.Processor;
import pentomino.support.nodes.controlflow.InstructionNode;

/**
 * A FOR loop whose body only computes, as its NEXT sees it. Every turn takes as many commands, so it is known beforehand how many
 * turns end neither the loop nor the frame. Those run as a counted loop, with no safepoint, loop stack or count of commands in it.
 */
public final class CountedLoop {
    private static final int LONGEST_BODY = 12;

    /** Not children: each has its own place in the program, where the first turn runs it. */
    @CompilationFinal(dimensions = 1)
    private final CommandNode[] body;

    private final int next;
    private final Assumption unwatched;

    private CountedLoop(CommandNode[] body, LineBuilder line) {
        this.body = body;
        this.next = line.position().next();
        this.unwatched = line.table().unwatched();
    }

    /** The loop that this NEXT closes, if it is such a one. */
    public static @Nullable CountedLoop of(LineBuilder line) {
        List<InstructionNode> body = line.block();
        if (body.size() > LONGEST_BODY) {
            return null;
        }
        for (InstructionNode node : body) {
            if (!(node instanceof CommandNode command && command.onlyComputes())) {
                return null;
            }
        }
        return new CountedLoop(body.toArray(CommandNode[]::new), line);
    }

    /** Runs from the NEXT round to the NEXT as often as it safely can. Takes the head of the loop that is on top. */
    public void run(PtmlMachine machine, Head head) {
        int commands = body.length + 1;
        if (head.body != next - commands || head.array != Head.NO_ARRAY || !unwatched.isValid()) {
            return;
        }
        Loop loop = machine.loops().top();
        Processor processor = machine.processor();
        int step = loop.step(head);
        int turns = loop.turnsLeft(step, Math.ceilDiv(processor.commandsLeft(next), commands));
        int counter = loop.counter();
        int left = turns;
        try {
            if (body.length == 1
                    && turns > 0
                    && body[0].runForEach(machine.memory(), head.variable, counter + step, step, turns)) {
                left = 0;
                counter += turns * step;
                machine.memory().set(head.variable, counter);
            }
            while (left > 0) {
                left--;
                counter += step;
                machine.memory().set(head.variable, counter);
                runBody(machine);
            }
        } finally {
            loop.setCounter(counter);
            processor.count((turns - left) * commands);
        }
    }

    @ExplodeLoop
    private void runBody(PtmlMachine machine) {
        for (CommandNode command : body) {
            command.runLocated(machine);
        }
    }
}
