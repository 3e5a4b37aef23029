package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.RegisterNodes;
import pentomino.tuga.nodes.expression.RegisterNodesFactory;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;

/** A command that at most evaluates something into Ans and then jumps. Hot loops consist of little else. */
public final class StepNode extends CommandNode {
    public enum Jump {
        NEVER,
        ALWAYS,
        IF_ZERO,
        UNLESS_ZERO
    }

    private final Jump jump;
    private final int nextAddress;
    private final Assumption unwatched;
    private final CountingConditionProfile taken = CountingConditionProfile.create();

    @Child
    private RegisterNodes.@Nullable AnsWord value;

    @Child
    private TargetNode target;

    /** The assumption is that no tool watches any step of the file. */
    public StepNode(
            MachineReference<TugaMachine> machine,
            @Nullable ExpressionNode value,
            Jump jump,
            TargetNode target,
            int nextAddress,
            Assumption unwatched) {
        this.value = value == null ? null : RegisterNodesFactory.AnsWordNodeGen.create(machine, value);
        this.jump = jump;
        this.target = target;
        this.nextAddress = nextAddress;
        this.unwatched = unwatched;
    }

    @Override
    int perform(VirtualFrame frame, TugaMachine machine) {
        Registers registers = machine.registers();
        long ans = evaluate(frame, 0);
        if (value != null) {
            registers.setWord(Registers.ANS, ans);
        }
        return profile(jumps(registers, ans)) ? target.execute(frame, machine) : Transfer.NEXT;
    }

    @Override
    public WrapperNode createWrapper(ProbeNode probe) {
        unwatched.invalidate();
        return super.createWrapper(probe);
    }

    /** Takes the word of Ans before this step, and gives that after it. */
    public long evaluate(VirtualFrame frame, long ans) {
        return value == null ? ans : value.execute(frame);
    }

    public boolean jumps(Registers registers, long ans) {
        if (jump == Jump.NEVER || jump == Jump.ALWAYS) {
            return jump == Jump.ALWAYS;
        }
        return registers.isTrueAsAns(ans) == (jump == Jump.UNLESS_ZERO);
    }

    /** The compiler learns how likely the jump is only if this is the very condition on which the two paths part. */
    public boolean profile(boolean jumps) {
        if (jump == Jump.NEVER || jump == Jump.ALWAYS) {
            return jumps;
        }
        return taken.profile(jumps);
    }

    public boolean mayJump() {
        return jump != Jump.NEVER;
    }

    public boolean hasFixedTarget() {
        return target instanceof TargetNode.Fixed;
    }

    public int fixedTarget() {
        return ((TargetNode.Fixed) target).address();
    }

    public int nextAddress() {
        return nextAddress;
    }
}
