package pentomino.tuga.runtime.memory;

import com.oracle.truffle.api.CompilerDirectives;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.values.Errors;
import pentomino.tuga.runtime.values.Text;

/** All that BASIC expressions read and write. It outlasts RESET, as a calculator's variables outlast a program. */
public final class Memory {
    public static final int STRING_COUNT = 10;

    private final Registers registers = new Registers();
    private final ListVariables lists;
    private final @Nullable Object[] strings = new Object[STRING_COUNT];
    private final RandomNumbers random = new RandomNumbers();
    private boolean degrees;

    public Memory(List<String> listNames) {
        lists = new ListVariables(listNames);
    }

    public Registers registers() {
        return registers;
    }

    public ListVariables lists() {
        return lists;
    }

    public RandomNumbers random() {
        return random;
    }

    public Object string(int index) {
        Object string = strings[index];
        if (string == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            throw Errors.of("Str" + index + " is undefined");
        }
        return string;
    }

    /** The value must be a string. */
    public void setString(int index, Object value) {
        strings[index] = Text.of(value).value();
    }

    public void useDegrees(boolean inDegrees) {
        degrees = inDegrees;
    }

    /** From the unit of the angle mode. */
    public double toRadians(double angle) {
        return degrees ? Math.toRadians(angle % 360) : angle;
    }

    /** To the unit of the angle mode. */
    public double fromRadians(double angle) {
        return degrees ? Math.toDegrees(angle) : angle;
    }

    public double fromDegrees(double angle) {
        return degrees ? angle : Math.toRadians(angle);
    }

    public boolean hasString(int index) {
        return strings[index] != null;
    }

    public void clear(long seed) {
        registers.clear();
        lists.clear();
        Arrays.fill(strings, null);
        random.seed(BigInteger.valueOf(seed));
        degrees = false;
    }
}
