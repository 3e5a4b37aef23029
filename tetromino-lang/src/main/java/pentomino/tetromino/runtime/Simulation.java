package pentomino.tetromino.runtime;

import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.field.InputCells;
import pentomino.tetromino.runtime.field.Pile;

/** One building of a pile, for a run or for a call: its inputs, and the origin of the structure that is being dropped. */
public final class Simulation {
    final Pile pile = new Pile(Grid.SAFEPOINT);
    String inputBits = "";
    long originX;
    long originY;
    long dropsLeftInFrame;

    /** Adds a use's offsets, or with their negatives takes them back. */
    public void moveOrigin(long x, long y) {
        originX += x;
        originY += y;
    }

    void start(InputCells inputCells, String bits) {
        inputBits = bits;
        originX = 0;
        originY = 0;
        dropsLeftInFrame = 0;
        pile.start(inputCells, bits);
    }
}
