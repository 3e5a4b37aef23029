package pentomino.tetriscript.optimizer;

import java.util.List;

/**
 * What rows become when they are optimised. Arithmetic works at an offset from the head, and may be merged and reordered.
 * Every other operation begins and ends in just the state that the rows would have.
 */
public sealed interface Operation {
    /** An operation that only changes cells. */
    sealed interface Arithmetic extends Operation {}

    record Add(int offset, int amount) implements Arithmetic {}

    record Store(int offset, int value) implements Arithmetic {}

    /** Adds a multiple of one cell to each of some others, and then stores {@code leaves} in it. */
    record Multiply(int offset, List<Term> terms, int leaves) implements Arithmetic {}

    /** A target of a {@link Multiply}, by its distance from the source. It also gains a constant, and may lose its value. */
    record Term(int distance, int factor, int constant, boolean keepsValue) {
        /** Whether the target just gains the source. */
        public boolean isPlain() {
            return factor == 1 && constant == 0 && keepsValue;
        }

        Term plus(int amount) {
            return new Term(distance, factor, (constant + amount) & 0xff, keepsValue);
        }
    }

    record Move(int distance) implements Operation {}

    /** So many INs, or so many OUTs. */
    record InOut(boolean reads, int count) implements Operation {}

    /** Moves in strides to the nearest cell that is 0. The row is its LOOP START. */
    record Scan(int row, int stride) implements Operation {}

    /** Any other loop; {@code once} if its body always ends on a 0. */
    record Loop(int row, List<Operation> body, boolean once, Drift drift) implements Operation {
        /** Whether the body is no more than two steps of arithmetic and a move. */
        public boolean isTight() {
            return body.size() >= 2
                    && body.size() <= 3
                    && body.getFirst() instanceof Arithmetic
                    && body.get(body.size() - 2) instanceof Arithmetic
                    && body.getLast() instanceof Move;
        }
    }

    /** The directions in which the head may be further along after an operation than before. */
    record Drift(boolean left, boolean right) {
        static Drift of(int distance) {
            return new Drift(distance < 0, distance > 0);
        }

        Drift or(Drift other) {
            return new Drift(left || other.left, right || other.right);
        }
    }
}
