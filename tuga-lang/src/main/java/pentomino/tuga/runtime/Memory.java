package pentomino.tuga.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.tuga.runtime.values.Faults;

/** All that BASIC expressions read and write. It outlasts RESET, as a calculator's variables outlast a program. */
public final class Memory {
    static final int STRING_COUNT = 10;

    private final Registers registers = new Registers();
    private final Lists lists;
    private final @Nullable String[] strings = new String[STRING_COUNT];
    private final Generator generator = new Generator();
    private boolean degrees;

    Memory(List<String> listNames) {
        lists = new Lists(listNames);
    }

    public Registers registers() {
        return registers;
    }

    public Lists lists() {
        return lists;
    }

    public Generator generator() {
        return generator;
    }

    public String string(int index) {
        String string = strings[index];
        if (string == null) {
            CompilerDirectives.transferToInterpreter();
            throw Faults.of("Str" + index + " is undefined");
        }
        return string;
    }

    public void setString(int index, String value) {
        strings[index] = value;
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

    boolean hasString(int index) {
        return strings[index] != null;
    }

    void clear(long seed) {
        registers.clear();
        lists.clear();
        Arrays.fill(strings, null);
        generator.seed(BigInteger.valueOf(seed));
        degrees = false;
    }
}
