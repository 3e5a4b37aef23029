package pentomino.tetriscript.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.tetriscript.optimizer.Operation.Add;
import pentomino.tetriscript.optimizer.Operation.Loop;
import pentomino.tetriscript.optimizer.Operation.Move;
import pentomino.tetriscript.optimizer.Operation.Multiply;
import pentomino.tetriscript.optimizer.Operation.Scan;
import pentomino.tetriscript.optimizer.Operation.Store;
import pentomino.tetriscript.optimizer.Operation.Term;
import pentomino.tetriscript.parser.RowTable;

/** Turns a loop's rows into one {@link Operation}. It is not safe for threads. */
public final class Optimizer {
    private static final int BYTE = 0xff;

    private final RowTable rows;
    private final Map<Integer, Operation> loops = new HashMap<>();

    public Optimizer(RowTable rows) {
        this.rows = rows;
    }

    /** The loop that starts at this row, which {@link LoopSurvey} must have found fit. */
    public Operation loop(int start) {
        Operation loop = loops.get(start);
        if (loop == null) {
            loop = classify(start, body(start));
            if (loop instanceof Loop) {
                loops.put(start, loop);
            }
        }
        return loop;
    }

    private BlockBuilder body(int start) {
        BlockBuilder block = new BlockBuilder();
        int row = start + 1;
        while (row < rows.partner(start)) {
            int count = rows.count(row);
            switch (rows.instruction(row)) {
                case RIGHT -> block.move(count);
                case LEFT -> block.move(-count);
                case INCREMENT -> block.add(count);
                case DECREMENT -> block.add(-count);
                case OUT -> block.write(count);
                case IN -> block.read(count);
                case LOOP_START -> {
                    block.loop(loop(row));
                    row = rows.partner(row);
                }
                case LOOP_END, NOP -> {}
            }
            row++;
        }
        return block;
    }

    private static Operation classify(int row, BlockBuilder block) {
        List<Operation> body = block.finish();
        if (body.size() == 1 && body.getFirst() instanceof Move move) {
            return new Scan(row, move.distance());
        }
        int step = counterStep(body);
        if (step % 2 == 0) {
            return new Loop(row, body, block.isOnZero(), block.drift());
        }
        // An odd step reaches 0 from any value, after a number of turns that is a multiple of that value.
        int turnsPerUnit = inverse(-step);
        List<Term> terms = new ArrayList<>();
        List<Operation> stores = new ArrayList<>();
        for (Operation operation : body) {
            if (operation instanceof Add add && add.offset() != 0) {
                terms.add(new Term(add.offset(), (add.amount() * turnsPerUnit) & BYTE, 0, true));
            } else if (operation instanceof Store) {
                stores.add(operation);
            }
        }
        Operation allTurns = terms.isEmpty() ? new Store(0, 0) : new Multiply(0, List.copyOf(terms), 0);
        if (stores.isEmpty()) {
            return allTurns;
        }
        stores.add(allTurns);
        return new Loop(row, List.copyOf(stores), true, block.drift());
    }

    /** What a body adds to the loop's own cell if it only adds and stores constants, and otherwise 0. */
    private static int counterStep(List<Operation> body) {
        int step = 0;
        for (Operation operation : body) {
            if (operation instanceof Add add) {
                step += add.offset() == 0 ? add.amount() : 0;
            } else if (!(operation instanceof Store)) {
                return 0;
            }
        }
        return step;
    }

    /** The inverse of an odd number modulo 256, by Newton's method: each round doubles the three bits that are right. */
    private static int inverse(int odd) {
        int guess = odd * (2 - odd * odd);
        return (guess * (2 - odd * guess)) & BYTE;
    }
}
