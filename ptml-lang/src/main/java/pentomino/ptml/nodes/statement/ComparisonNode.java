package pentomino.ptml.nodes.statement;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.profiles.BranchProfile;
import pentomino.ptml.nodes.expression.OperandNode;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.TaggedValue;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.text.SharedText;

/** Compares a command's first two arguments. */
public final class ComparisonNode extends Node {
    /** The first two compare strings, and the others numbers. */
    public enum Relation {
        SAME,
        DIFFERENT,
        GREATER,
        AT_LEAST,
        LESS,
        AT_MOST
    }

    private final Relation relation;

    // Each relation is one of three tests or its opposite.
    private final boolean comparesStrings;
    private final boolean asksForLess;
    private final boolean wanted;
    private final BranchProfile text = BranchProfile.create();
    private final BranchProfile bothText = BranchProfile.create();

    @Child
    private OperandNode left;

    @Child
    private OperandNode right;

    public ComparisonNode(LineBuilder line, Relation relation) {
        this.relation = relation;
        this.comparesStrings = relation == Relation.SAME || relation == Relation.DIFFERENT;
        this.asksForLess = relation == Relation.LESS || relation == Relation.AT_LEAST;
        this.wanted = relation == Relation.SAME || relation == Relation.LESS || relation == Relation.GREATER;
        this.left = line.operand(0);
        this.right = line.operand(1);
    }

    public boolean holds(Memory memory) {
        if (comparesStrings) {
            return areEqual(memory) == wanted;
        }
        int x = left.number(memory);
        int y = right.number(memory);
        return (asksForLess ? x < y : x > y) == wanted;
    }

    /** Makes it the value of a fast path's line. */
    public void describe(FastPathBuilder path) {
        IntOperator operator = switch (relation) {
            case SAME -> IntOperator.EQUAL;
            case DIFFERENT -> IntOperator.UNEQUAL;
            case GREATER -> IntOperator.GREATER;
            case AT_LEAST -> IntOperator.AT_LEAST;
            case LESS -> IntOperator.LESS;
            case AT_MOST -> IntOperator.AT_MOST;
        };
        path.finishWith(path.compute(operator, left.describe(path), right.describe(path)));
    }

    /** Makes no string while one of the two is an integer. */
    private boolean areEqual(Memory memory) {
        long x = left.word(memory);
        long y = right.word(memory);
        if (!TaggedValue.isText(x | y)) {
            return (int) x == (int) y;
        }
        text.enter();
        if (!TaggedValue.isText(x & y)) {
            return false;
        }
        bothText.enter();
        return areEqualTexts(memory);
    }

    @TruffleBoundary
    private boolean areEqualTexts(Memory memory) {
        return SharedText.areEqual(left.characters(memory), right.characters(memory));
    }
}
