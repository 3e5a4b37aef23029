package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.GenerateWrapper;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.math.BigInteger;
import pentomino.cgl.nodes.expression.CglTypes;
import pentomino.cgl.nodes.expression.ExpressionNode;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.fastpath.FastPathBuilder;

/** The header of an {@code if} or a {@code while}. To tools it is the statement, so they see every turn of a loop. */
@GenerateWrapper
@TypeSystemReference(CglTypes.class)
public abstract class ConditionNode extends LocatedNode {
    boolean hasRun;

    public abstract boolean execute(VirtualFrame frame);

    /** Makes the latest line of a fast path jump unless the condition holds, and tell the profile whether it does. */
    void describe(FastPathBuilder path, CountingConditionProfile holds) {
        path.refuse();
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        StateBodyNode.noteWatching(this);
        return new ConditionNodeWrapper(this, probe);
    }

    @NodeChild(value = "value", type = ExpressionNode.class)
    public abstract static class OfValue extends ConditionNode {
        private final boolean negated;

        public OfValue(boolean negated) {
            this.negated = negated;
        }

        abstract ExpressionNode getValue();

        @Override
        void describe(FastPathBuilder path, CountingConditionProfile holds) {
            path.finishWith(getValue().describe(path));
            path.test(!negated, holds, false);
        }

        @Specialization
        boolean small(long value) {
            if (CompilerDirectives.inInterpreter()) {
                hasRun = true;
            }
            return negated ? value == 0 : value != 0;
        }

        @Specialization(replaces = "small")
        boolean big(BigInteger value) {
            return small(value.signum());
        }
    }
}
