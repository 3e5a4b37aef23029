package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import java.math.BigInteger;
import pentomino.cgl.parser.Decimals;
import pentomino.support.errors.ProgramError;

/** Keeps results in the smaller of the two forms, and within the size limit. */
final class Integers {
    private Integers() {}

    @TruffleBoundary
    static Object narrow(Node origin, BigInteger value) {
        requireBits(origin, value.bitLength());
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    static void requireBits(Node origin, int bits) {
        if (bits > Decimals.MOST_BITS) {
            throw ProgramError.at(origin, Decimals.TOO_LARGE);
        }
    }
}
