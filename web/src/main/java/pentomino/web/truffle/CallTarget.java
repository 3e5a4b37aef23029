package pentomino.web.truffle;

import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.nodes.Node;

public interface CallTarget {
    Object call(Object... arguments);

    Object call(@Nullable Node caller, Object... arguments);
}
