package pentomino.cgl.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import pentomino.cgl.parser.Syntax;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;

/** Finds the states and shapes that a program names and does not define. */
public final class Names {
    private final Syntax.Program program;
    private int suggestions;

    /** Throws a {@link ProgramError} if there is no initial state. */
    public Names(Syntax.Program program) {
        this.program = program;
        if (!program.states().containsKey(program.initialState().text())) {
            throw ProgramError.syntax(program.initialState().section(), unknownState(program.initialState()));
        }
    }

    public List<Diagnostic> warnings() {
        List<Diagnostic> warnings = new ArrayList<>();
        for (Syntax.Statement statement : program.allStatements()) {
            if (statement instanceof Syntax.Goto jump
                    && !program.states().containsKey(jump.state().text())) {
                warnings.add(Diagnostic.warning(jump.state().section(), unknownState(jump.state())));
            } else if (statement instanceof Syntax.Display display
                    && !program.shapes().containsKey(display.shape().text())) {
                warnings.add(Diagnostic.warning(display.shape().section(), unknownShape(display.shape())));
            }
        }
        warnings.sort(Comparator.comparingInt(Diagnostic::line));
        return warnings;
    }

    public String unknownState(Syntax.Name name) {
        return unknown("state", "~", name, program.states().keySet());
    }

    public String unknownShape(Syntax.Name name) {
        return unknown("shape", "#", name, program.shapes().keySet());
    }

    private String unknown(String kind, String sigil, Syntax.Name name, Set<String> known) {
        String written = sigil + name.text();
        String advice = suggestions++ < NearMiss.MOST_SUGGESTIONS
                ? NearMiss.suggestion(
                        written, known.stream().map(other -> sigil + other).toList())
                : "";
        return "unknown " + kind + " " + written + advice;
    }
}
