package pentomino.tuga.optimizer;

import com.oracle.truffle.api.Assumption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import pentomino.support.nodes.LocatedNode;
import pentomino.support.nodes.controlflow.InstructionNode;
import pentomino.tuga.nodes.statement.CommandNode;
import pentomino.tuga.nodes.statement.EffectNodes;
import pentomino.tuga.nodes.statement.StepNode;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;

/** Finds the runs of steps that a {@link FusedStepsNode} can take. A run ends where another loop starts, unless that is within a short one. */
public final class StepFuser {
    /** Runs may overlap, and each is compiled whole. */
    private static final int MOST_STEPS = 32;

    /** A loop of up to so many steps takes in the loops within it, of which there is then a second copy. */
    private static final int MOST_STEPS_OF_NEST = 12;

    private static final Set<String> OPAQUE_FUNCTIONS = Set.of("call(", "expr(");

    private final Assumption unwatched;
    private final int firstAddress;
    private final List<Syntax.Line> lines;
    private final List<InstructionNode> nodes;

    /** By the index of a line, that of the first command from there on. */
    private final int[] nextCommand;

    private final BitSet plainSteps = new BitSet();
    private final BitSet entries = new BitSet();
    private final BitSet loopStarts = new BitSet();

    public StepFuser(Assumption unwatched, int firstAddress, List<Syntax.Line> lines, List<InstructionNode> nodes) {

        this.unwatched = unwatched;
        this.firstAddress = firstAddress;
        this.lines = lines;
        this.nodes = nodes;
        this.nextCommand = new int[nodes.size() + 1];
        nextCommand[nodes.size()] = nodes.size();
        for (int i = nodes.size() - 1; i >= 0; i--) {
            nextCommand[i] = nodes.get(i) instanceof EffectNodes.Free ? nextCommand[i + 1] : i;
        }
        for (int i = 0; i < nodes.size(); i++) {
            if (nodes.get(i) instanceof StepNode step && step.hasFixedTarget()) {
                plainSteps.set(i, isPlain(lines.get(i)));
                if (step.mayJump()) {
                    entries.set(targetOf(step));
                    if (targetOf(step) <= i) {
                        loopStarts.set(targetOf(step));
                        ((CommandNode) nodes.get(targetOf(step))).budgetCheck().renewEarly();
                    }
                }
            } else if (lines.get(i).content() instanceof Syntax.Instruction) {
                entries.set(nextCommand[i + 1]);
            }
        }
    }

    /** The nodes of the file's lines, with a fused node wherever control is likely to arrive at a run of steps. */
    public List<InstructionNode> fuse() {
        List<InstructionNode> fused = new ArrayList<>(nodes);
        int lastCovered = -1;
        for (int i = plainSteps.nextSetBit(0); i >= 0; i = plainSteps.nextSetBit(i + 1)) {
            List<Integer> run = i > lastCovered || entries.get(i) ? runFrom(i) : List.of();
            if (run.size() > 1) {
                fused.set(i, fusedNode(run));
                lastCovered = run.getLast();
            }
        }
        return fused;
    }

    /** The indexes of the run's lines. */
    private List<Integer> runFrom(int start) {
        List<Integer> run = new ArrayList<>();
        int endOfNest = endOfNestAt(start);
        int index = start;
        do {
            run.add(index);
            index = nextCommand[index + 1];
        } while (plainSteps.get(index) && (index <= endOfNest || !loopStarts.get(index)) && run.size() < MOST_STEPS);
        return run;
    }

    /** The index of the last line that jumps back to the start from nearby, or else the start's. */
    private int endOfNestAt(int start) {
        int end = start;
        int index = start;
        for (int count = 0; count < MOST_STEPS_OF_NEST && plainSteps.get(index); count++) {
            end = targetOf((StepNode) nodes.get(index)) == start ? index : end;
            index = nextCommand[index + 1];
        }
        return end;
    }

    private FusedStepsNode fusedNode(List<Integer> run) {
        StepNode[] steps =
                run.stream().map(index -> (StepNode) nodes.get(index)).toArray(StepNode[]::new);
        int[] jumps = Arrays.stream(steps)
                .mapToInt(step -> run.indexOf(targetOf(step)))
                .toArray();
        boolean loops = IntStream.range(0, jumps.length).anyMatch(i -> jumps[i] >= 0 && jumps[i] <= i);
        int[] loopVariables = run.stream()
                .filter(_ -> loops)
                .flatMap(index -> statementsOf(lines.get(index)).stream())
                .flatMap(Expression::withAllParts)
                .flatMapToInt(part ->
                        part instanceof Expression.Variable(int index) ? IntStream.of(index) : IntStream.empty())
                .distinct()
                .toArray();
        return LocatedNode.locate(
                new FusedStepsNode(steps, jumps, new LoopVariables(loopVariables), unwatched),
                Objects.requireNonNull(steps[0].getSourceSection()),
                LocatedNode.Role.PART);
    }

    private int targetOf(StepNode step) {
        return nextCommand[step.fixedTarget() - firstAddress];
    }

    /** Whether a line's argument uses neither Ans nor code that might. */
    private static boolean isPlain(Syntax.Line line) {
        List<Expression> statements = statementsOf(line);
        return statements.size() <= 1
                && statements.stream().flatMap(Expression::withAllParts).noneMatch(StepFuser::mayUseAns);
    }

    private static List<Expression> statementsOf(Syntax.Line line) {
        return line.content() instanceof Syntax.Instruction instruction ? instruction.statements() : List.of();
    }

    private static boolean mayUseAns(Expression part) {
        return part instanceof Expression.Ans
                || part instanceof Expression.AngleMode
                || (part instanceof Expression.Call call && OPAQUE_FUNCTIONS.contains(call.function()));
    }
}
