package pentomino.tuga.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.values.Faults;
import pentomino.tuga.runtime.values.Reals;
import pentomino.tuga.runtime.values.Values;

/** Gives the address that a jump goes to, or fails because there is none. */
abstract class TargetNode extends Node {
    abstract int execute(VirtualFrame frame, TugaMachine machine);

    static final class Fixed extends TargetNode {
        private final int address;

        Fixed(int address) {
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

    static final class Missing extends TargetNode {
        private final String message;

        Missing(String message) {
            this.message = message;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            throw Faults.of(message);
        }
    }

    /** A label whose number is computed, or which a computed LABEL may bind anew. */
    static final class Numbered extends TargetNode {
        private final int base;

        @Child
        private ExpressionNode number;

        Numbered(int base, ExpressionNode number) {
            this.base = base;
            this.number = number;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            return machine.code().label(base, Reals.whole(Values.firstReal(number.execute(frame))));
        }
    }

    /** The top of another file. */
    static final class OtherProgram extends TargetNode {
        private final String name;

        OtherProgram(String name) {
            this.name = name;
        }

        @Override
        int execute(VirtualFrame frame, TugaMachine machine) {
            return machine.code().program(name);
        }
    }
}
