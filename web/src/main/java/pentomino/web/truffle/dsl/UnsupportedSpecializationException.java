package pentomino.web.truffle.dsl;

import java.util.Arrays;
import pentomino.web.truffle.nodes.Node;

@SuppressWarnings("serial") // never serialised
public final class UnsupportedSpecializationException extends RuntimeException {
    public UnsupportedSpecializationException(Node node, Node[] children, Object... values) {
        super("no specialization takes " + Arrays.toString(values));
    }
}
