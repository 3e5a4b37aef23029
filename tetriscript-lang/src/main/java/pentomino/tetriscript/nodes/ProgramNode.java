package pentomino.tetriscript.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.BodyNode;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.LocatedNode.Role;
import pentomino.support.nodes.ProgramRootNode;
import pentomino.tetriscript.nodes.loop.LoopTargets;
import pentomino.tetriscript.nodes.statement.RowDispatch;
import pentomino.tetriscript.nodes.statement.RowNode;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.runtime.Execution;
import pentomino.tetriscript.runtime.TetriScriptCode;

/**
 * Takes the rows as the steps supply them. A row that runs once is not worth optimising, let alone compiling, so this
 * stays in the interpreter; and as soon as a loop turns, its {@code LoopTarget} takes over. That also keeps frames exact at no
 * cost, since a loop's later turns all belong to one frame.
 */
public final class ProgramNode extends BodyNode {
    @Child
    private RowNode rows;

    private ProgramNode(RowNode rows) {
        this.rows = rows;
    }

    public static TetriScriptCode build(PentoLanguage language, RowStream stream) {
        LoopTargets targets = new LoopTargets(language, stream, loops -> new NodeBuilder(loops)::unit);
        Source source = stream.source();
        SourceSection whole = source.createSection(0, source.getLength());
        ProgramNode body =
                new ProgramNode(LocatedNode.locate(new RowDispatch.ByInstruction(targets), whole, Role.PART));
        CallTarget main = new ProgramRootNode(language, "program", whole, body).getCallTarget();
        return new TetriScriptCode(stream, targets.reach(), main, targets.unwatched());
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return play(frame.materialize());
    }

    @TruffleBoundary
    private boolean play(MaterializedFrame frame) {
        Execution run = Execution.of(frame);
        return run.play((row, times) -> {
            TruffleSafepoint.poll(this);
            return rows.execute(frame, run, row, times);
        });
    }
}
