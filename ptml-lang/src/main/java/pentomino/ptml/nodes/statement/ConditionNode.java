package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;
import pentomino.console.Key;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.input.KeyCodes;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.text.SharedText;

/** The test of an IF. */
public abstract class ConditionNode extends Node {
    public abstract boolean holds(PtmlMachine machine);

    /** A comparison of two numbers. */
    public interface Order {
        boolean holds(int x, int y);
    }

    /** Compares the first two arguments as strings, without making any while one is an integer. */
    public static final class Equality extends ConditionNode {
        private final boolean wanted;
        private final BranchProfile text = BranchProfile.create();
        private final BranchProfile bothText = BranchProfile.create();

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        public Equality(LineBuilder line, boolean wanted) {
            this.wanted = wanted;
            this.left = line.operand(0);
            this.right = line.operand(1);
        }

        @Override
        public boolean holds(PtmlMachine machine) {
            return areEqual(machine.memory()) == wanted;
        }

        private boolean areEqual(Memory memory) {
            long x = left.word(memory);
            long y = right.word(memory);
            if (!TaggedValue.isText(x | y)) {
                return (int) x == (int) y;
            }
            text.enter();
            if (!TaggedValue.isText(x & y)) {
                return false;
            }
            bothText.enter();
            return areEqualTexts(memory);
        }

        @TruffleBoundary
        private boolean areEqualTexts(Memory memory) {
            return SharedText.areEqual(left.characters(memory), right.characters(memory));
        }
    }

    public static final class Comparison extends ConditionNode {
        private final Order order;

        @Child
        private OperandNode left;

        @Child
        private OperandNode right;

        public Comparison(LineBuilder line, Order order) {
            this.order = order;
            this.left = line.operand(0);
            this.right = line.operand(1);
        }

        @Override
        public boolean holds(PtmlMachine machine) {
            return order.holds(left.number(machine.memory()), right.number(machine.memory()));
        }
    }

    public static ConditionNode keyHeld(LineBuilder line) {
        return line.argument(0) instanceof Argument.Text(String name)
                ? new KnownKey(KeyCodes.named(name))
                : new NamedKey(line.operand(0));
    }

    private static final class KnownKey extends ConditionNode {
        private final @Nullable Key key;

        KnownKey(@Nullable Key key) {
            this.key = key;
        }

        @Override
        public boolean holds(PtmlMachine machine) {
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
        public boolean holds(PtmlMachine machine) {
            return machine.keys().isHeld(KeyCodes.named(name.text(machine.memory())));
        }
    }
}
