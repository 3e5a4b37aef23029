package pentomino.support.console;

import com.oracle.truffle.api.CallTarget;
import java.util.Map;
import pentomino.support.interop.BuiltinFunction;
import pentomino.support.interop.MembersObject;
import pentomino.support.interop.Variables;

/** The program object of a file in another Truffle language, such as JavaScript: {@code run()} gives its value. */
final class ScriptObject extends MembersObject {
    private final CallTarget script;

    ScriptObject(CallTarget script) {
        this.script = script;
    }

    @Override
    protected Variables members() {
        return Variables.readOnly(Map.of("run", new BuiltinFunction("run", 0, 0, arguments -> script.call())));
    }

    @Override
    public String toString() {
        return "script";
    }
}
