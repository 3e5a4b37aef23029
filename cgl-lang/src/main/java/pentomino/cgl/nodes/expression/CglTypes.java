package pentomino.cgl.nodes.expression;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;
import java.math.BigInteger;

/** An integer is a {@code long}, and a {@code BigInteger} only when it does not fit one. */
@TypeSystem(long.class)
public abstract class CglTypes {
    protected CglTypes() {}

    @ImplicitCast
    @TruffleBoundary
    public static BigInteger widen(long value) {
        return BigInteger.valueOf(value);
    }
}
