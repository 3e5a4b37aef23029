package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pentomino.support.nodes.fastpath.FastPathBuilder;
import pentomino.support.nodes.fastpath.IntOperator;
import pentomino.support.nodes.fastpath.Operand;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.Registers;

/**
 * An expression for as long as all its values are ints, as most are in a game. In the interpreter each operation is one virtual
 * call, and a literal, a variable or their sum none. The compiler has little to remove.
 *
 * <p>Only the root of such a tree may store, and does so last. So when a value is no int nothing has happened yet: the root replaces
 * itself by its general node, and starts again. That makes roots of its operands, which do likewise if they must.
 */
public abstract class IntegerNode extends MachineExpressionNode {

    // In place of a register.
    static final int NONE = -1;
    static final int LITERAL = -2;

    /** A leaf is this register, if any, plus the addend. */
    private final int source;

    private final int addend;

    /** The register that a root stores its value in. */
    @CompilationFinal
    private int destination = NONE;

    /** What must be done with the general node's value, and need not be with an int. */
    private @Nullable UnaryOperator<ExpressionNode> finish;

    private @Nullable ExpressionNode replacement;

    IntegerNode(MachineReference<TugaMachine> machine, int source, int addend) {
        super(machine);
        this.source = source;
        this.addend = addend;
    }

    /** A node that is the sum of two leaves, of which the second is a literal, and a leaf itself. */
    IntegerNode(MachineReference<TugaMachine> machine, IntegerNode variable, IntegerNode literal, int sign) {
        this(machine, variable.source, sign * literal.addend);
    }

    final boolean isVariable() {
        return source >= 0 && addend == 0;
    }

    /** The lowest int is not, since it has no opposite. */
    final boolean isLiteral() {
        return source == LITERAL && addend != Integer.MIN_VALUE;
    }

    /** Whether a node may be an operand of an integer node. */
    public static boolean isOperand(ExpressionNode node) {
        return node instanceof IntegerNode integer
                && integer.destination == NONE
                && !(integer instanceof IntegerListNodes.StoreElement);
    }

    /** Puts a conversion that leaves ints as they are round a new node. */
    public static ExpressionNode converting(ExpressionNode node, UnaryOperator<ExpressionNode> conversion) {
        if (!isOperand(node)) {
            return conversion.apply(node);
        }
        IntegerNode integer = (IntegerNode) node;
        UnaryOperator<ExpressionNode> inner = integer.finish;
        integer.finish = inner == null ? conversion : general -> conversion.apply(inner.apply(general));
        return integer;
    }

    /** Makes a new node store its value. The function does that for a general one. */
    public static ExpressionNode storing(ExpressionNode node, int register, UnaryOperator<ExpressionNode> store) {
        ExpressionNode result = converting(node, store);
        if (result instanceof IntegerNode integer) {
            integer.destination = register;
        }
        return result;
    }

    abstract int compute(TugaMachine machine, long @Nullable [] copy);

    /** Gives the value on a fast path. All but leaves override it. */
    Operand describe(FastPathBuilder path) {
        return source == LITERAL
                ? path.literal(addend)
                : path.compute(IntOperator.ADD, path.variable(source), path.literal(addend));
    }

    /** Hands this node's operands over to one that takes values of any type. */
    abstract ExpressionNode createGeneral();

    /** Whether the value is always 0 or 1. */
    public boolean isTruthValue() {
        return false;
    }

    /**
     * Runs a root on the registers, or on a copy of some of them.
     *
     * @throws ArithmeticException if a value is no int
     */
    public final int run(TugaMachine machine, long @Nullable [] copy) {
        int value = value(machine, copy);
        if (destination != NONE && copy != null) {
            copy[destination] = value;
        } else if (destination != NONE) {
            machine.registers().writeInt(destination, value);
        }
        return value;
    }

    /** Gives a fast path what {@link #run} does. */
    public final void describeRoot(FastPathBuilder path) {
        if (destination == NONE) {
            path.finishWith(describe(path));
        } else {
            path.store(destination, describe(path));
        }
    }

    @Override
    public final int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        TugaMachine machine = machine(frame);
        try {
            return run(machine, null);
        } catch (ArithmeticException noInt) {
            return generalise().executeInt(frame);
        }
    }

    @Override
    public final Object execute(VirtualFrame frame) {
        TugaMachine machine = machine(frame);
        try {
            return run(machine, null);
        } catch (ArithmeticException noInt) {
            return generalise().execute(frame);
        }
    }

    /** The value, without a root's store. */
    final int value(TugaMachine machine, long @Nullable [] copy) {
        return source == NONE ? compute(machine, copy) : leafValue(machine, copy);
    }

    final int leafValue(TugaMachine machine, long @Nullable [] copy) {
        if (source == LITERAL) {
            return addend;
        }
        if (copy != null) {
            return Math.addExact((int) copy[source], addend);
        }
        long word = machine.registers().word(source);
        if (!Registers.isInt(word)) {
            throw noInt();
        }
        return Math.addExact((int) word, addend);
    }

    static ArithmeticException noInt() {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        return new ArithmeticException();
    }

    private ExpressionNode generalise() {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        synchronized (this) {
            if (replacement == null) {
                replacement = replace(finish == null ? createGeneral() : finish.apply(createGeneral()));
            }
            return replacement;
        }
    }
}
