package pentomino.cgl.runtime;

import com.oracle.truffle.api.CallTarget;
import java.util.List;
import java.util.Map;
import pentomino.cgl.parser.Syntax;
import pentomino.cgl.runtime.memory.Variable;

/** A compiled program, which any number of machines may run. */
public record CglCode(List<State> states, int initialState, Map<String, Variable> variables) {
    public record State(String name, CallTarget body, Map<Syntax.Button, CallTarget> handlers) {}
}
