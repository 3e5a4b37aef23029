package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** Gives the address that a jump goes to, or fails because there is none. */
public abstract class TargetNode extends Node {
    abstract int execute(VirtualFrame frame, TugaMachine machine);

    public static final class Fixed extends TargetNode {
        private final int address;

        public Fixed(int address) {
            this.address = address;
        }

        int address() {
            return address;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            return address;
        }
    }

    public static final class Missing extends TargetNode {
        private final String message;

        public Missing(String message) {
            this.message = message;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            throw Errors.of(message);
        }
    }

    /** A label whose number is computed, or which a computed LABEL may bind anew. */
    public static final class Numbered extends TargetNode {
        private final int base;

        @Child
        private ExpressionNode number;

        public Numbered(int base, ExpressionNode number) {
            this.base = base;
            this.number = number;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            return machine.code().label(base, Reals.whole(Values.firstReal(number.execute(frame))));
        }
    }

    /** The top of another file. */
    public static final class OtherProgram extends TargetNode {
        private final String name;

        public OtherProgram(String name) {
            this.name = name;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            return machine.code().program(name);
        }
    }
}
