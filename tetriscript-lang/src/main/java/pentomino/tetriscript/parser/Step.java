package pentomino.tetriscript.parser;

import pentomino.tetriscript.field.Piece;
import pentomino.tetriscript.field.Triplet;

/** What a line of the source says, or a run of one Brainfuck command. */
public sealed interface Step {
    /** Where its first word starts in the source. */
    int start();

    int end();

    int line();

    record Drop(Piece piece, int column, int start, int end, int line) implements Step {}

    /** A row that goes straight into the stream. Each repeat is a frame of its own. */
    record Listed(Triplet triplet, int count, int start, int end, int line) implements Step {
        /** The most that a comment may ask for. */
        public static final int MOST_REPEATS = 1_000_000;
    }
}
