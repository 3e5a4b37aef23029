package pentomino.ptml.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.KeyCodes;
import pentomino.ptml.runtime.Memory;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.Word;

/** The test of an IF. */
abstract class ConditionNode extends Node {
    abstract boolean holds(PtmlMachine machine);

    /** A comparison of two numbers. */
    interface Order {
        boolean holds(int x, int y);
    }

    /** Compares the first two arguments as strings, without making any while one is an integer. */
    static final class Equality extends ConditionNode {
        private final boolean wanted;
        private final BranchProfile text = BranchProfile.create();
        private final BranchProfile bothText = BranchProfile.create();

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        Equality(Site site, boolean wanted) {
            this.wanted = wanted;
            this.left = site.operand(0);
            this.right = site.operand(1);
        }

        @Override
        boolean holds(PtmlMachine machine) {
            return areEqual(machine.memory()) == wanted;
        }

        private boolean areEqual(Memory memory) {
            long x = left.word(memory);
            long y = right.word(memory);
            if (!Word.isText(x | y)) {
                return (int) x == (int) y;
            }
            text.enter();
            if (!Word.isText(x & y)) {
                return false;
            }
            bothText.enter();
            return areEqualTexts(memory);
        }

        @TruffleBoundary
        private boolean areEqualTexts(Memory memory) {
            return left.text(memory).equals(right.text(memory));
        }
    }

    static final class Comparison extends ConditionNode {
        private final Order order;

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        Comparison(Site site, Order order) {
            this.order = order;
            this.left = site.operand(0);
            this.right = site.operand(1);
        }

        @Override
        boolean holds(PtmlMachine machine) {
            return order.holds(left.number(machine.memory()), right.number(machine.memory()));
        }
    }

    static ConditionNode keyHeld(Site site) {
        return site.argument(0) instanceof Argument.Text(String name)
                ? new KnownKey(KeyCodes.named(name))
                : new NamedKey(site.operand(0));
    }

    private static final class KnownKey extends ConditionNode {
        private final @Nullable Key key;

        KnownKey(@Nullable Key key) {
            this.key = key;
        }

        @Override
        boolean holds(PtmlMachine machine) {
            return machine.keys().isHeld(key);
        }
    }

    private static final class NamedKey extends ConditionNode {
        @Child
        private OperandNode name;

        NamedKey(OperandNode name) {
            this.name = name;
        }

        @Override
        @TruffleBoundary
        boolean holds(PtmlMachine machine) {
            return machine.keys().isHeld(KeyCodes.named(name.text(machine.memory())));
        }
    }
}
