package pentomino.support;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.dsl.Bind;
import com.oracle.truffle.api.interop.ArityException;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Diagnostic;
import pentomino.support.interop.BuiltinFunction;
import pentomino.support.interop.ComputedMembers;
import pentomino.support.interop.MembersObject;
import pentomino.support.interop.PlainValues;
import pentomino.support.interop.Variables;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.Program;

/** A {@link Program} as other languages and hosts see it. */
@ExportLibrary(InteropLibrary.class)
public final class ProgramObject extends MembersObject {
    private final PentoLanguage language;
    private final Program program;
    private final ComputedMembers members = new ComputedMembers();
    private final @Nullable BuiltinFunction asFunction;

    ProgramObject(PentoLanguage language, Source source, Program program) {
        this.language = language;
        this.program = program;
        Machine machine = program.machine();
        members.procedure("run", 0, arguments -> program.run());
        members.function(
                "check",
                0,
                0,
                arguments -> language.checker().check(language.programOf(source)).stream()
                        .map(Diagnostic::toString)
                        .toList());
        members.property("language", language::id);
        members.property(
                "source", () -> machine.start().getSource().getCharacters().toString());
        if (machine.variables() != Variables.NONE) {
            VariablesObject variables = new VariablesObject(program);
            members.property("variables", () -> variables);
        }
        if (machine instanceof Machine.Subroutines subroutines) {
            members.function("call", 1, 1, new SubroutineCaller(program, subroutines));
        }
        if (machine instanceof Machine.Interactive interactive) {
            members.function("enter", 1, 1, arguments -> enter(interactive, arguments.text(0)));
            members.property("vocabulary", interactive::vocabulary);
        }
        asFunction = machine instanceof Machine.Applicable function
                ? new BuiltinFunction(
                        "the program", 0, Integer.MAX_VALUE, arguments -> program.apply(function, arguments.plain()))
                : null;
    }

    public Program program() {
        return program;
    }

    @Override
    protected Variables members() {
        return members;
    }

    @Override
    public String toString() {
        return language.id() + " program "
                + program.machine().start().getSource().getName();
    }

    @ExportMessage
    boolean isExecutable() {
        return asFunction != null;
    }

    @ExportMessage
    Object execute(Object[] arguments, @Bind Node caller) throws ArityException, UnsupportedMessageException {
        if (asFunction == null) {
            throw UnsupportedMessageException.create();
        }
        return asFunction.execute(arguments, caller);
    }

    @ExportMessage
    boolean hasLanguage() {
        return true;
    }

    @ExportMessage
    Class<? extends TruffleLanguage<?>> getLanguage() {
        return language.getClass();
    }

    private String enter(Machine.Interactive machine, String text) {
        Supplier<String> entry =
                machine.entry(Source.newBuilder(language.id(), text, "input").build());
        StringBuilder answer = new StringBuilder();
        program.runPart(() -> {
            program.machine().context().console().openDisplay();
            answer.append(entry.get());
        });
        return answer.toString();
    }

    private static final class VariablesObject extends MembersObject {
        private final Program program;

        VariablesObject(Program program) {
            this.program = program;
        }

        @Override
        protected Variables members() {
            return program.machine().variables();
        }

        @Override
        protected void write(String name, Object plain) {
            program.writeVariable(name, plain);
        }

        @Override
        public String toString() {
            return PlainValues.show(members());
        }
    }
}
