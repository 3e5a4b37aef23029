package pentomino.tetriscript.nodes.loop;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.BodyNode;
import pentomino.support.nodes.ProgramRootNode;
import pentomino.tetriscript.optimizer.LoopAnalysis;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.optimizer.Optimizer;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.runtime.memory.Tape;

/** A program's optimised loops, each made when it first turns. */
public final class LoopTargets {
    private final PentoLanguage language;
    private final RowStream stream;
    private final LoopAnalysis analysis;
    private final Optimizer optimizer;
    private final Function<Operation, TapeNode> builder;
    private final Map<Integer, LoopTarget> loops = new ConcurrentHashMap<>();
    private final Assumption inUse = Assumption.create("no tool wants statements");
    private final Assumption unwatched = Assumption.create("no window shows the tape");

    public LoopTargets(
            PentoLanguage language, RowStream stream, Function<LoopTargets, Function<Operation, TapeNode>> builderFor) {
        this.language = language;
        this.stream = stream;
        this.analysis = new LoopAnalysis(stream.rows());
        this.optimizer = new Optimizer(stream.rows());
        this.builder = builderFor.apply(this);
    }

    public RowStream stream() {
        return stream;
    }

    public RowTable rows() {
        return stream.rows();
    }

    public int reach() {
        return analysis.reach();
    }

    int margin() {
        return Tape.marginFor(reach());
    }

    public Assumption unwatched() {
        return unwatched;
    }

    /** Whether even fully compiled loops must return now and then, to keep a window alive. */
    boolean isWatched() {
        return !unwatched.isValid();
    }

    /** Makes all loops run row by row from now on, even those that are running. */
    public void retire() {
        inUse.invalidate();
    }

    boolean isRetired() {
        return !inUse.isValid();
    }

    public boolean canRun(int start) {
        return analysis.isFit(start) && !isRetired();
    }

    public LoopTarget ofLoop(int start) {
        LoopTarget target = loops.get(start);
        return target != null ? target : build(start);
    }

    /** A stretch of the body of the loop that starts at the row. */
    public LoopTarget ofPart(int start, int number, TapeNode[] nodes) {
        return new LoopTarget(
                root(start, ", part " + number, new LoopTarget.Body(this, LoopTarget.DONE, nodes)), false);
    }

    private synchronized LoopTarget build(int start) {
        LoopTarget target = loops.get(start);
        if (target == null) {
            TapeNode[] nodes = {builder.apply(optimizer.loop(start))};
            target = new LoopTarget(root(start, "", new LoopTarget.Body(this, start, nodes)), true);
            loops.put(start, target);
        }
        return target;
    }

    private CallTarget root(int start, String suffix, BodyNode body) {
        String name = "loop at line " + rows().line(start) + suffix;
        return new ProgramRootNode(language, name, stream.section(start, rows().partner(start)), body).getCallTarget();
    }
}
