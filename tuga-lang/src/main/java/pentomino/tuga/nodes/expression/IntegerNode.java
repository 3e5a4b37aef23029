package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.support.runtime.MachineReference;
import pentomino.tuga.runtime.TugaMachine;
import pentomino.tuga.runtime.memory.ListVariable;
import pentomino.tuga.runtime.memory.Registers;

/**
 * An expression for as long as all its values are ints, as most are in a game. A tree of these runs without a virtual
 * call, and leaves the compiler little to remove.
 *
 * <p>Only its root may store, and does so last. So when a value is no int nothing has happened yet: the root replaces
 * itself by its general node, and starts again. That makes roots of its operands, which do likewise if they must.
 */
public final class IntegerNode extends MachineExpressionNode {
    /** What it does. The first two have no operands. */
    public enum Kind {
        LITERAL,
        VARIABLE,
        /** Gives its operand, which the general node would convert. */
        CONVERT,
        ELEMENT,
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        REMAINDER,
        EQUAL,
        UNEQUAL,
        LESS,
        GREATER,
        AT_MOST,
        AT_LEAST,
        AND,
        OR,
        XOR,
        STORE,
        STORE_ELEMENT
    }

    /** Makes the general node from the operands. */
    public interface General {
        ExpressionNode create(ExpressionNode[] operands);
    }

    private final Kind kind;

    /** A literal's value, or the register that is read or stored. */
    private final int number;

    private final @Nullable ListSlot list;
    private final General general;

    @Child
    private @Nullable IntegerNode left;

    @Child
    private @Nullable IntegerNode right;

    @CompilationFinal
    private boolean listHasRoom;

    private @Nullable ExpressionNode replacement;

    private IntegerNode(
            MachineReference<TugaMachine> machine, Kind kind, int number, @Nullable ListSlot list, General general) {
        super(machine);
        this.kind = kind;
        this.number = number;
        this.list = list;
        this.general = general;
    }

    /** An integer node if all the operands are such, and otherwise the general node at once. */
    public static ExpressionNode of(
            MachineReference<TugaMachine> machine,
            Kind kind,
            int number,
            @Nullable ListSlot list,
            General general,
            ExpressionNode... operands) {
        IntegerNode node = new IntegerNode(machine, kind, number, list, general);
        for (ExpressionNode operand : operands) {
            if (!(operand instanceof IntegerNode integer)
                    || integer.kind == Kind.STORE
                    || integer.kind == Kind.STORE_ELEMENT) {
                return general.create(operands);
            } else if (node.left == null) {
                node.left = integer;
            } else {
                node.right = integer;
            }
        }
        return node;
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        try {
            return value(machine(frame));
        } catch (ArithmeticException noInt) {
            return generalise().executeInt(frame);
        }
    }

    @Override
    public Object execute(VirtualFrame frame) {
        try {
            return value(machine(frame));
        } catch (ArithmeticException noInt) {
            return generalise().execute(frame);
        }
    }

    /** Is short, so that the JVM inlines it and a leaf costs no call. */
    private int value(TugaMachine machine) {
        if (kind == Kind.LITERAL) {
            return number;
        }
        return left == null ? exact(machine.registers().word(number)) : apply(machine, left);
    }

    private int apply(TugaMachine machine, IntegerNode first) {
        int a = first.value(machine);
        int b = right == null ? 0 : right.value(machine);
        return switch (kind) {
            case LITERAL, VARIABLE, CONVERT -> a;
            case ADD -> Math.addExact(a, b);
            case SUBTRACT -> Math.subtractExact(a, b);
            case MULTIPLY -> Math.multiplyExact(a, b);
            case DIVIDE -> ArithmeticNodes.Divide.ints(a, b);
            case REMAINDER -> ArithmeticNodes.Remainder.ints(a, b);
            case EQUAL -> a == b ? 1 : 0;
            case UNEQUAL -> a != b ? 1 : 0;
            case LESS -> a < b ? 1 : 0;
            case GREATER -> a > b ? 1 : 0;
            case AT_MOST -> a <= b ? 1 : 0;
            case AT_LEAST -> a >= b ? 1 : 0;
            case AND -> a != 0 && b != 0 ? 1 : 0;
            case OR -> (a | b) != 0 ? 1 : 0;
            case XOR -> (a != 0) != (b != 0) ? 1 : 0;
            case ELEMENT -> listWithInt(machine, a - 1).getInt(a - 1);
            case STORE -> {
                machine.registers().writeInt(number, a);
                yield a;
            }
            case STORE_ELEMENT -> {
                listWithInt(machine, b - 1).setInt(b - 1, a);
                yield a;
            }
        };
    }

    private ListVariable listWithInt(TugaMachine machine, int index) {
        ListVariable variable = Objects.requireNonNull(list).in(machine);
        if (listHasRoom ? variable.hasInt(index) : variable.hasIntInFullArray(index)) {
            return variable;
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        listHasRoom = true;
        if (!variable.hasInt(index)) {
            throw new ArithmeticException();
        }
        return variable;
    }

    private static int exact(long word) {
        if (!Registers.isInt(word)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw new ArithmeticException();
        }
        return (int) word;
    }

    private ExpressionNode generalise() {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        synchronized (this) {
            if (replacement == null) {
                replacement = replace(general.create(
                        Stream.of(left, right).filter(Objects::nonNull).toArray(ExpressionNode[]::new)));
            }
            return replacement;
        }
    }
}
