package pentomino.support.nodes.fastpath;

/** What a fast path can compute from two ints, x and y. Truth is 1 or 0. */
public enum IntOperator {
    ADD(Operation.ADD),
    SUBTRACT(Operation.SUBTRACT),
    MULTIPLY(Operation.MULTIPLY),
    /** Languages round in different ways, so this and the next two fail unless x is at least 0 and y above it. */
    DIVIDE(Operation.DIVIDE),
    /** Also fails if there is a remainder. */
    DIVIDE_EXACTLY(Operation.DIVIDE_EXACTLY),
    REMAINDER(Operation.REMAINDER),
    EQUAL(Operation.EQUAL),
    UNEQUAL(Operation.UNEQUAL),
    LESS(Operation.LESS),
    AT_LEAST(Operation.AT_LEAST),
    /** This and the next are the two before, with x and y exchanged. */
    GREATER(Operation.LESS),
    AT_MOST(Operation.AT_LEAST),
    AND(Operation.AND),
    OR(Operation.OR),
    /** Gives x, and fails if that is to be stored in a constant. */
    ASSIGN(Operation.ASSIGN);

    final int code;

    IntOperator(int code) {
        this.code = code;
    }
}
