package pentomino.support.nodes.controlflow;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import org.jspecify.annotations.Nullable;

/**
 * Jumps to a subroutine by a real call, so that tools see it and the compiler can inline it. The instruction must have
 * pushed its return address on the language's own stack, which alone decides where a return goes.
 *
 * <p>Since the Java stack means nothing to the program, it is simply dropped when it gets deep. So any number of calls may
 * be pending, and a subroutine need never return.
 */
public final class SubroutineCallNode extends Node {
    private static final int DEEPEST_JAVA_STACK = 100;

    private final JumpTable table;

    /** Most lines only ever call one address. */
    @CompilationFinal
    private int firstAddress = Transfer.NEXT;

    @Child
    private @Nullable DirectCallNode first;

    @Child
    private RegionCallNode onward = SubroutineCallNodeFactory.RegionCallNodeGen.create();

    private final BranchProfile tooDeep = BranchProfile.create();
    private final BranchProfile otherAddress = BranchProfile.create();
    private final BranchProfile leftRegion = BranchProfile.create();

    public SubroutineCallNode(JumpTable table) {
        this.table = table;
    }

    /** Returns what the calling instruction must return. */
    public int call(VirtualFrame frame, int address) {
        Activation caller = Activation.of(frame);
        return CompilerDirectives.inCompiledCode() && CompilerDirectives.hasNextTier()
                ? callOutOfLine(caller, address)
                : callInline(caller, address);
    }

    /** The first tier inlines no subroutine anyway, and this halves its work on a line that calls one. */
    @TruffleBoundary
    private int callOutOfLine(Activation caller, int address) {
        return callInline(caller, address);
    }

    private int callInline(Activation caller, int address) {
        if (caller.depth == DEEPEST_JAVA_STACK || !table.contains(address)) {
            tooDeep.enter();
            return Transfer.unwindTo(address);
        }
        Activation callee = caller.inner();
        int transfer = enterFirst(callee, address);
        if (Transfer.isReturn(transfer)) {
            return Transfer.addressOf(transfer);
        }
        leftRegion.enter();
        return follow(caller, transfer);
    }

    private int enterFirst(Activation callee, int address) {
        DirectCallNode call = first;
        if (call == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            call = bind(address);
        }
        if (address != firstAddress) {
            otherAddress.enter();
            return enter(callee, address);
        }
        callee.entry = address;
        call.call(callee.arguments);
        return callee.exit;
    }

    private synchronized DirectCallNode bind(int address) {
        if (first == null) {
            firstAddress = address;
            first = insert(DirectCallNode.create(table.regionAt(address)));
        }
        return first;
    }

    private int enter(Activation callee, int address) {
        callee.entry = address;
        onward.execute(table.regionAt(address), callee.arguments);
        return callee.exit;
    }

    /** Apart from the caller's unrolled loop, which must not unroll this one. */
    private int follow(Activation caller, int first) {
        int transfer = first;
        while (Transfer.isJump(transfer)) {
            if (!table.contains(transfer)) {
                return Transfer.unwindTo(transfer);
            }
            transfer = enter(caller.inner(), transfer);
        }
        return Transfer.isReturn(transfer) ? Transfer.addressOf(transfer) : transfer;
    }

    @GenerateInline(false)
    abstract static class RegionCallNode extends Node {
        abstract void execute(CallTarget region, Object[] arguments);

        @Specialization(guards = "region == call.getCallTarget()", limit = "2")
        static void direct(CallTarget region, Object[] arguments, @Cached("create(region)") DirectCallNode call) {
            call.call(arguments);
        }

        @Specialization(replaces = "direct")
        static void indirect(CallTarget region, Object[] arguments, @Cached IndirectCallNode call) {
            call.call(region, arguments);
        }
    }
}
