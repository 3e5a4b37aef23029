package pentomino.support.interop;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.function.Supplier;

/** Variables as a scope, for {@code getBindings} and debuggers. */
@ExportLibrary(InteropLibrary.class)
public final class VariablesScope extends MembersObject {
    private final Class<? extends TruffleLanguage<?>> language;
    private final String name;
    private final Supplier<Variables> variables;

    public VariablesScope(Class<? extends TruffleLanguage<?>> language, String name, Supplier<Variables> variables) {
        this.language = language;
        this.name = name;
        this.variables = variables;
    }

    @Override
    protected Variables members() {
        return variables.get();
    }

    @Override
    public String toString() {
        return name;
    }

    @ExportMessage(name = "isScope")
    @ExportMessage(name = "hasLanguage")
    boolean isScope() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return language;
    }
}
