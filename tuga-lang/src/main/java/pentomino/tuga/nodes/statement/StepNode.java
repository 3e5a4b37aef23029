package pentomino.tuga.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.controlflow.Transfer;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.nodes.expression.ExpressionNode;
import pentomino.tuga.nodes.expression.IntegerNode;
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
    private final CountingConditionProfile taken = CountingConditionProfile.create();

    @Child
    private RegisterNodes.@Nullable AnsWord value;

    @Child
    private TargetNode target;

    /** The expression within the value, until it has met a value that is no int. */
    @CompilationFinal
    private @Nullable IntegerNode integer;

    public StepNode(
            MachineReference<TugaMachine> machine,
            @Nullable ExpressionNode value,
            Jump jump,
            TargetNode target,
            int nextAddress) {
        this.value = value == null ? null : RegisterNodesFactory.AnsWordNodeGen.create(machine, value);
        this.jump = jump;
        this.target = target;
        this.nextAddress = nextAddress;
        this.integer = value instanceof IntegerNode root ? root : null;
    }

    @Override
    public int execute(VirtualFrame frame, Machine machine) {
        return runCounted(frame, machine);
    }

    @Override
    int perform(VirtualFrame frame, TugaMachine machine) {
        int truth = 0;
        if (value != null) {
            long ans = evaluate(frame);
            machine.registers().setWord(Registers.ANS, ans);
            truth = truthOf(machine.registers(), ans);
        }
        return mayJump() && (!isConditional() || jumpsOn(truth)) ? target.execute(frame, machine) : Transfer.NEXT;
    }

    /** Gives the word of its value, which it must have. */
    public long evaluate(VirtualFrame frame) {
        return Objects.requireNonNull(value).execute(frame);
    }

    /** An int that decides the jump as that word of Ans does. */
    public int truthOf(Registers registers, long ans) {
        return isConditional() && registers.isTrueAsAns(ans) ? 1 : 0;
    }

    public int valueThatStays() {
        return jump == Jump.IF_ZERO ? 1 : 0;
    }

    /** The compiler learns how likely the jump is only if this is the very condition on which the two paths part. */
    public boolean jumpsOn(int value) {
        return jump == Jump.IF_ZERO ? taken.profile(value == 0) : taken.profile(value != 0);
    }

    /** Its target must be fixed. */
    @Override
    public int describe(FastPathBuilder path) {
        if (integer != null) {
            integer.describeRoot(path);
            if (isConditional()) {
                path.test(jump == Jump.IF_ZERO, taken, true);
            }
        } else if (hasValue()) {
            path.refuse();
        }
        return mayJump() ? fixedTarget() : Transfer.NEXT;
    }

    public boolean isConditional() {
        return jump == Jump.IF_ZERO || jump == Jump.UNLESS_ZERO;
    }

    public @Nullable IntegerNode integer() {
        return integer;
    }

    public void forgetInteger() {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        integer = null;
    }

    public boolean hasValue() {
        return value != null;
    }

    /** Ans again, once the way is chosen. As a constant, a comparison's value need not be computed. */
    public long ansAfter(boolean jumped, long ans) {
        if (CompilerDirectives.inInterpreter() || integer == null || !isConditional()) {
            return ans;
        }
        if (jumped == (jump == Jump.IF_ZERO)) {
            return 0;
        }
        return integer.isTruthValue() ? 1 : ans;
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
