package pentomino.tuga.optimizer;

import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.nodes.expression.IntegerNode;
import pentomino.tuga.nodes.statement.BudgetCheck;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;

/**
 * The interpreter's quick way through the steps of a {@link FusedStepsNode}, while all their values are ints. The steps are
 * linked to those that follow, and a short loop turns here without the region.
 */
final class IntegerSteps {
    /** A loop of more turns goes through the region from then on, which may compile it while it runs. */
    private static final int SHORT_LOOP = 64;

    private final Link first;
    private final int leastBudget;
    private boolean hasLongLoop;

    /** A step, or a way out of the steps, which may also be a jump back among them. */
    private static final class Link {
        /** The step's index, or -1 for a way out. */
        final int index;

        /** Where a way out leads. */
        int address;

        @Nullable
        IntegerNode value;

        @Nullable
        CountingConditionProfile condition;

        boolean jumpsOnZero;
        Link ifJumps = this;

        /** The step that follows otherwise. For a way out it is the start of its loop, or else itself. */
        Link next = this;

        /** The region must have seen a jump back once, or compiled code would not know it. */
        boolean isKnown;

        Link(int index) {
            this.index = index;
        }
    }

    private IntegerSteps(StepNode[] steps, int[] jumps) {
        Link[] links = new Link[steps.length + 1];
        for (int i = 0; i < steps.length; i++) {
            links[i] = new Link(i);
        }
        links[steps.length] = wayOut(steps[steps.length - 1].nextAddress());
        for (int i = 0; i < steps.length; i++) {
            StepNode step = steps[i];
            Link link = links[i];
            link.value = step.integer();
            link.next = links[i + 1];
            if (step.mayJump()) {
                link.ifJumps = jumps[i] > i ? links[jumps[i]] : wayOut(step.fixedTarget());
                if (jumps[i] >= 0 && jumps[i] <= i) {
                    link.ifJumps.next = links[jumps[i]];
                }
                if (step.isConditional()) {
                    link.condition = step.profile();
                    link.jumpsOnZero = step.jumpsOnZero();
                } else {
                    link.next = link.ifJumps;
                }
            }
        }
        this.first = links[0];
        this.leastBudget = steps.length + BudgetCheck.RESERVE;
    }

    static @Nullable IntegerSteps of(StepNode[] steps, int[] jumps) {
        for (StepNode step : steps) {
            if (step.hasValue() && step.integer() == null) {
                return null;
            }
        }
        return new IntegerSteps(steps, jumps);
    }

    private static Link wayOut(int address) {
        Link link = new Link(-1);
        link.address = address;
        return link;
    }

    /** Returns the address to go on at; or if it stopped before a step whose value is no int, the complement of its index. */
    int run(TugaMachine machine, int fullBudget, Node fused) {
        long[] words = machine.registers().words();
        int budget = fullBudget;
        int turns = 0;
        Link link = first;
        try {
            while (true) {
                if (link.index < 0) {
                    if (link.next == link || !link.isKnown || hasLongLoop || budget < leastBudget) {
                        link.isKnown = true;
                        return link.address;
                    }
                    hasLongLoop = ++turns == SHORT_LOOP;
                    link = link.next;
                }
                IntegerNode root = link.value;
                int value = 0;
                if (root != null) {
                    value = root.run(machine, words);
                    words[Registers.ANS] = value;
                }
                budget--;
                CountingConditionProfile condition = link.condition;
                link = condition != null && condition.profile(link.jumpsOnZero ? value == 0 : value != 0)
                        ? link.ifJumps
                        : link.next;
            }
        } catch (ArithmeticException noInt) {
            return ~link.index;
        } finally {
            machine.frames().setBudget(budget);
            if (turns > 0) {
                LoopNode.reportLoopCount(fused, turns);
            }
        }
    }
}
