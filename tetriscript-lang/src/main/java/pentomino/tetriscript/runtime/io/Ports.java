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

    /** Reads into the head's cell, or writes it, so many times. */
    @TruffleBoundary
    public final void transfer(Node location, Tape tape, boolean reads, int times) {
        for (int i = 0; i < times; i++) {
            if (reads) {
                int value = next(location);
                tape.set(value == END ? endOfInput.replace((byte) tape.get()) : value);
            } else {
                put(location, (byte) tape.get());
            }
        }
    }
}
