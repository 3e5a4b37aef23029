package pentomino.tetromino.linker;

import pentomino.tetromino.parser.Drop;

/** Takes a program's drops one by one. An error that it throws without a position gets that of the drop. */
@FunctionalInterface
public interface DropSink {
    /** Takes a drop of a structure whose origin is at x and y. */
    void drop(Drop drop, long x, long y);
}
