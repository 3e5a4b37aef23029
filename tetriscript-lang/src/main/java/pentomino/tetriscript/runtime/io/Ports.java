package pentomino.tetriscript.runtime.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import pentomino.tetriscript.runtime.memory.Tape;

/** Where IN reads and OUT writes. */
public abstract class Ports {
    static final int END = -1;

    private final EndOfInput endOfInput;

    Ports(EndOfInput endOfInput) {
        this.endOfInput = endOfInput;
    }

    /** The next byte, or {@link #END}. */
    abstract int next(Node location);

    abstract void put(Node location, byte value);

    @TruffleBoundary
    public final void read(Node location, Tape tape, int times) {
        for (int i = 0; i < times; i++) {
            int value = next(location);
            tape.set(value == END ? endOfInput.replace((byte) tape.get()) : value);
        }
    }

    @TruffleBoundary
    public final void write(Node location, Tape tape, int times) {
        for (int i = 0; i < times; i++) {
            put(location, (byte) tape.get());
        }
    }
}
