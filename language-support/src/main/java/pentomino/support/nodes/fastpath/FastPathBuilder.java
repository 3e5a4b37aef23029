package pentomino.support.nodes.fastpath;

import com.oracle.truffle.api.profiles.CountingConditionProfile;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes the lines of a {@link FastPath}, one after another. A line computes a value, may store it, and may then jump. Only its last
 * computation may change anything. After the last line the path stops.
 */
public final class FastPathBuilder {
    private final WordFormat format;

    /** The first scratch word, which stays 0. The others take a line's results in turn. */
    private final int zeroSlot;

    private final List<Line> lines = new ArrayList<>();
    private int latestResult;

    public FastPathBuilder(WordFormat format) {
        this.format = format;
        this.zeroSlot = format.firstScratch();
    }

    public int lineCount() {
        return lines.size();
    }

    public Line startLine() {
        lines.add(new Line(lines.size()));
        latestResult = zeroSlot;
        return lines.getLast();
    }

    /** Leaves the line to its node. The result stands for whatever could not be given. */
    public Operand refuse() {
        lines.getLast().isRefused = true;
        return literal(0);
    }

    public Operand literal(int value) {
        return new Operand(zeroSlot, value);
    }

    public Operand variable(int slot) {
        return new Operand(slot, 0);
    }

    public Operand compute(IntOperator operator, Operand x, Operand y) {
        if (y.slot() == zeroSlot && (operator == IntOperator.ADD || operator == IntOperator.SUBTRACT)) {
            long literal = x.literal() + (operator == IntOperator.ADD ? 1L : -1L) * y.literal();
            if (literal == (int) literal) {
                return new Operand(x.slot(), (int) literal);
            }
        }
        boolean isMirrored = operator == IntOperator.GREATER || operator == IntOperator.AT_MOST;
        return isMirrored ? add(operator.code, y, x) : add(operator.code, x, y);
    }

    /** Takes the array's place among those that a run is given. */
    public Operand element(int array, Operand index) {
        Operand result = add(Operation.ELEMENT, index, literal(0));
        last().array = array;
        return result;
    }

    public Operand storeElement(int array, Operand index, Operand value) {
        Operand result = add(Operation.STORE_ELEMENT, index, value);
        last().array = array;
        return result;
    }

    public Operand act(Action action, Operand x, Operand y) {
        Operand result = add(Operation.ACTION, x, y);
        last().action = action;
        return result;
    }

    /** Makes this the line's value. */
    public void finishWith(Operand value) {
        makeLast(value);
        last().isValue = format.valueSlot() != WordFormat.NO_SLOT;
    }

    /** Makes this the line's value, and stores it. */
    public void store(int slot, Operand value) {
        finishWith(value);
        last().destination = slot;
    }

    /** Makes the line jump only if its value is 0, or only if it is not. On a jump the profile is given that outcome. */
    public void test(boolean jumpsOnZero, CountingConditionProfile profile, boolean outcomeOfJump) {
        Line line = lines.getLast();
        Operation last = last();
        boolean isEquality = last.code == Operation.EQUAL || last.code == Operation.UNEQUAL;
        boolean isOrder = last.code == Operation.LESS || last.code == Operation.AT_LEAST;
        boolean literalIsX = last.ySlot != zeroSlot;
        if (!(isEquality || isOrder) || last.destination != latestResult || (literalIsX && last.xSlot != zeroSlot)) {
            line.test = new Line.Test(0, 0, jumpsOnZero, Edge.NO_VALUE, profile, outcomeOfJump);
            return;
        }
        // A comparison with a literal is a test of a range, and needs no operation of its own.
        line.operations.removeLast();
        latestResult--;
        makeLast(variable(literalIsX ? last.ySlot : last.xSlot));
        long limit = (literalIsX ? -1 : 1) * (last.yLiteral - last.xLiteral);
        long lowest = isEquality ? limit : literalIsX ? limit + 1 : Long.MIN_VALUE;
        long highest = isEquality ? limit : literalIsX ? Long.MAX_VALUE : limit - 1;
        int valueInside = last.code == Operation.EQUAL || last.code == Operation.LESS ? 1 : 0;
        line.test = new Line.Test(
                lowest,
                highest,
                jumpsOnZero == (valueInside == 0),
                format.valueSlot() == WordFormat.NO_SLOT ? Edge.NO_VALUE : valueInside,
                profile,
                outcomeOfJump);
    }

    public FastPath build() {
        startLine();
        refuse();
        return new FastPath(new Linker(lines, literal(0)).link(), format);
    }

    private void makeLast(Operand value) {
        if (latestResult == zeroSlot || !value.equals(variable(latestResult))) {
            add(Operation.ADD, value, literal(0));
        }
    }

    private Operand add(int code, Operand x, Operand y) {
        if (latestResult + 1 == zeroSlot + WordFormat.SCRATCH_WORDS) {
            refuse();
        } else {
            latestResult++;
        }
        lines.getLast().operations.add(new Operation(lines.size() - 1, code, x, y, latestResult));
        return variable(latestResult);
    }

    private Operation last() {
        return lines.getLast().operations.getLast();
    }
}
