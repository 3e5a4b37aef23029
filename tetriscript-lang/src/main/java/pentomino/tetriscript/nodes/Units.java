package pentomino.tetriscript.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import pentomino.support.PentoLanguage;
import pentomino.support.nodes.BodyNode;
import pentomino.support.nodes.ProgramRootNode;
import pentomino.tetriscript.optimizer.LoopSurvey;
import pentomino.tetriscript.optimizer.Operation;
import pentomino.tetriscript.optimizer.Optimizer;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.runtime.Tape;

/** A program's optimised loops, each made when it first turns. */
final class Units {
    private final PentoLanguage language;
    private final RowStream stream;
    private final LoopSurvey survey;
    private final Optimizer optimizer;
    private final Function<Operation, TapeNode> builder;
    private final Map<Integer, Unit> loops = new ConcurrentHashMap<>();
    private final Assumption inUse = Assumption.create("no tool wants statements");
    private final Assumption unwatched = Assumption.create("no window shows the tape");

    Units(PentoLanguage language, RowStream stream, Function<Units, Function<Operation, TapeNode>> builderFor) {
        this.language = language;
        this.stream = stream;
        this.survey = new LoopSurvey(stream.rows());
        this.optimizer = new Optimizer(stream.rows());
        this.builder = builderFor.apply(this);
    }

    RowStream stream() {
        return stream;
    }

    RowTable rows() {
        return stream.rows();
    }

    int reach() {
        return survey.reach();
    }

    int margin() {
        return Tape.marginFor(reach());
    }

    Assumption unwatched() {
        return unwatched;
    }

    /** Whether even fully compiled loops must return now and then, to keep a window alive. */
    boolean isWatched() {
        return !unwatched.isValid();
    }

    /** Makes all loops run row by row from now on, even those that are running. */
    void retire() {
        inUse.invalidate();
    }

    boolean isRetired() {
        return !inUse.isValid();
    }

    boolean canRun(int start) {
        return survey.isFit(start) && !isRetired();
    }

    Unit ofLoop(int start) {
        Unit unit = loops.get(start);
        return unit != null ? unit : build(start);
    }

    /** A stretch of the body of the loop that starts at the row. */
    Unit ofPart(int start, int number, TapeNode[] nodes) {
        return new Unit(root(start, ", part " + number, new Unit.Body(this, Unit.DONE, nodes)), false);
    }

    private synchronized Unit build(int start) {
        Unit unit = loops.get(start);
        if (unit == null) {
            TapeNode[] nodes = {builder.apply(optimizer.loop(start))};
            unit = new Unit(root(start, "", new Unit.Body(this, start, nodes)), true);
            loops.put(start, unit);
        }
        return unit;
    }

    private CallTarget root(int start, String suffix, BodyNode body) {
        String name = "loop at line " + rows().line(start) + suffix;
        return new ProgramRootNode(language, name, stream.section(start, rows().partner(start)), body).getCallTarget();
    }
}
