package pentomino.tetriscript.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.tetriscript.optimizer.Operation.Add;
import pentomino.tetriscript.optimizer.Operation.Drift;
import pentomino.tetriscript.optimizer.Operation.Loop;
import pentomino.tetriscript.optimizer.Operation.Move;
import pentomino.tetriscript.optimizer.Operation.Multiply;
import pentomino.tetriscript.optimizer.Operation.Scan;
import pentomino.tetriscript.optimizer.Operation.Store;
import pentomino.tetriscript.optimizer.Operation.Term;

/** Collects a loop's body. It puts off moves, merges writes to one cell, and follows which cells have known values. */
final class BlockBuilder {
    /** Arithmetic is interrupted by a move this often, so that a long body has places at which to be split. */
    private static final int LONGEST_ARITHMETIC = 48;

    private static final int BYTE = 0xff;

    private final List<Operation> operations = new ArrayList<>();

    /** By position, the index of a cell's latest write, if nothing has touched the cell since. */
    private final Map<Integer, Integer> openWrites = new HashMap<>();

    private Map<Integer, Integer> knownValues;
    private Drift innerDrift = Drift.of(0);

    /** The sum of the rows' moves, and the sum of those that have become operations. */
    private int position;

    private int moved;
    private int arithmeticStart;

    /** Takes the values that cells are known to have at the start, by their offsets. */
    BlockBuilder(Map<Integer, Integer> knownValues) {
        this.knownValues = new HashMap<>(knownValues);
    }

    Map<Integer, Integer> knownValues() {
        return Map.copyOf(knownValues);
    }

    void move(int distance) {
        position += distance;
    }

    void add(int amount) {
        splitIfLong();
        add(position, amount);
    }

    void write(int count) {
        appendInPlace(new Operation.InOut(false, count));
    }

    void read(int count) {
        appendInPlace(new Operation.InOut(true, count));
        knownValues.remove(position);
    }

    /** Takes what an inner loop was optimised to. */
    void loop(Operation loop) {
        if (isOnZero()) {
            return;
        }
        splitIfLong();
        if (loop instanceof Store) {
            store(position, 0);
        } else if (loop instanceof Multiply multiply) {
            multiply(multiply.terms());
        } else {
            appendInPlace(loop);
            innerDrift = innerDrift.or(loop instanceof Scan scan ? Drift.of(scan.stride()) : ((Loop) loop).drift());
            knownValues = new HashMap<>();
            knownValues.put(position, 0);
        }
    }

    boolean isOnZero() {
        return knownValues.getOrDefault(position, 1) == 0;
    }

    Drift drift() {
        return innerDrift.or(Drift.of(position));
    }

    List<Operation> finish() {
        catchUp();
        operations.removeIf(operation -> operation instanceof Add add && add.amount() == 0);
        return List.copyOf(operations);
    }

    private void add(int cell, int amount) {
        Integer known = knownValues.get(cell);
        Integer open = openWrites.get(cell);
        if (known != null) {
            store(cell, (known + amount) & BYTE);
        } else if (open != null && operations.get(open) instanceof Add earlier) {
            operations.set(open, new Add(earlier.offset(), (earlier.amount() + amount) & BYTE));
        } else if (open != null && operations.get(open) instanceof Multiply earlier) {
            List<Term> terms = new ArrayList<>(earlier.terms());
            terms.replaceAll(term -> earlier.offset() + term.distance() == cell - moved ? term.plus(amount) : term);
            operations.set(open, new Multiply(earlier.offset(), terms, earlier.leaves()));
        } else {
            appendWrite(cell, new Add(cell - moved, amount & BYTE));
        }
    }

    private void store(int cell, int value) {
        knownValues.put(cell, value);
        Integer open = openWrites.get(cell);
        Operation earlier = open == null ? null : operations.get(open);
        if (open != null && earlier instanceof Multiply multiply && multiply.offset() == cell - moved) {
            operations.set(open, new Multiply(multiply.offset(), multiply.terms(), value));
        } else {
            withdrawWrite(cell);
            appendWrite(cell, new Store(cell - moved, value));
        }
    }

    private void multiply(List<Term> terms) {
        Integer known = knownValues.get(position);
        if (known != null) {
            for (Term term : terms) {
                add(position + term.distance(), known * term.factor());
            }
            store(position, 0);
            return;
        }
        int pending = withdrawWrite(position);
        List<Term> merged = new ArrayList<>();
        for (Term term : terms) {
            int target = position + term.distance();
            Integer value = knownValues.remove(target);
            int added = withdrawWrite(target);
            merged.add(new Term(term.distance(), term.factor(), 0, value == null)
                    .plus(pending * term.factor() + (value == null ? added : value)));
            openWrites.put(target, operations.size());
        }
        appendWrite(position, new Multiply(position - moved, merged, 0));
        knownValues.put(position, 0);
    }

    /** Takes back a cell's open write unless a multiplication made it, and returns what it would have added. */
    private int withdrawWrite(int cell) {
        Integer open = openWrites.remove(cell);
        if (open == null || operations.get(open) instanceof Multiply) {
            return 0;
        }
        return operations.set(open, new Add(0, 0)) instanceof Add add ? add.amount() : 0;
    }

    private void appendWrite(int cell, Operation write) {
        openWrites.put(cell, operations.size());
        operations.add(write);
    }

    private void appendInPlace(Operation operation) {
        catchUp();
        operations.add(operation);
        arithmeticStart = operations.size();
    }

    private void splitIfLong() {
        if (operations.size() - arithmeticStart >= LONGEST_ARITHMETIC) {
            Move move = new Move(position - moved);
            moved = position;
            appendInPlace(move);
        }
    }

    private void catchUp() {
        if (position != moved) {
            operations.add(new Move(position - moved));
            moved = position;
        }
        openWrites.clear();
    }
}
