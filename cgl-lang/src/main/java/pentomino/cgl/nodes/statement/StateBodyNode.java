package pentomino.cgl.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.cgl.runtime.CglMachine;
import pentomino.support.interop.PlainValues;
import pentomino.support.nodes.BodyNode;
import pentomino.support.nodes.fastpath.FastPath;
import pentomino.support.runtime.MachineReference;

/** A state's body or a handler. The interpreter runs it as a {@link FlatBody} while no tool watches a statement of it. */
public final class StateBodyNode extends BodyNode {
    private final MachineReference<CglMachine> machines;
    private volatile @Nullable FlatBody flat;
    private int runs;
    private boolean isWatched;

    @Child
    private StatementNode statements;

    public StateBodyNode(MachineReference<CglMachine> machines, StatementNode statements) {
        this.machines = machines;
        this.statements = statements;
    }

    /** Must be told before a tool watches a node in a body. */
    static void noteWatching(Node watched) {
        StateBodyNode body = Objects.requireNonNull(NodeUtil.findParent(watched, StateBodyNode.class));
        synchronized (body) {
            body.isWatched = true;
            body.flat = null;
        }
    }

    @Override
    public Object execute(VirtualFrame frame) {
        CglMachine machine = machines.get(frame);
        try {
            if (CompilerDirectives.inInterpreter()) {
                interpret(frame, machine);
            } else {
                statements.execute(frame);
            }
        } finally {
            machine.finishLeaving();
        }
        return PlainValues.NOTHING;
    }

    private void interpret(VirtualFrame frame, CglMachine machine) {
        FlatBody quick = flat;
        if ((quick == null || quick.isOutdated()) && ++runs == FastPath.RUNS_BEFORE_BUILDING) {
            flatten(machine);
        }
        if (quick == null) {
            statements.execute(frame);
        } else {
            quick.execute(frame, machine);
        }
    }

    private synchronized void flatten(CglMachine machine) {
        flat = isWatched ? null : FlatBody.of(statements, machine.memory());
        if (flat != null) {
            runs = 0; // toward the next, once this is outdated
        }
    }
}
