package pentomino.tuga.nodes.expression;

import com.oracle.truffle.api.dsl.ImplicitCast;
import com.oracle.truffle.api.dsl.TypeSystem;

/** A real is an {@code int} for as long as it can be, since that is quicker, and otherwise a {@code double}. */
@TypeSystem({int.class, double.class})
public abstract class TugaTypes {
    protected TugaTypes() {}

    @ImplicitCast
    public static double widen(int value) {
        return value;
    }
}
