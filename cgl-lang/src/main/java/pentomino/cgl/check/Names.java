package pentomino.cgl.check;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pentomino.cgl.parser.Keywords;
import pentomino.cgl.parser.Syntax;
import pentomino.support.check.OutsideNames;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;

/** Finds the states, shapes and variables that a program uses and does not define, and those that it defines twice. */
public final class Names {
    private static final String COMMENT = "//";

    private final Syntax.Program program;
    private int suggestions;

    /** Throws a {@link ProgramError} if there is no initial state. */
    public Names(Syntax.Program program) {
        this.program = program;
        if (!program.states().containsKey(program.initialState().text())) {
            throw ProgramError.syntax(program.initialState().section(), unknownState(program.initialState()));
        }
    }

    public static void report(Syntax.Program program, Problems problems) {
        Map<String, Syntax.Mention> defined = new HashMap<>();
        for (Syntax.Mention mention : program.mentions()) {
            Syntax.Mention earlier = mention.defines() ? defined.put(mention.written(), mention) : null;
            if (earlier != null && !mention.sigil().equals("$")) {
                problems.warning(Problem.at(mention.name().section(), mention.written() + " is defined twice")
                        .note("only the last one counts; the other is in line "
                                + earlier.name().section().getStartLine()));
            }
        }
        Set<String> outside = OutsideNames.in(program.initialState().section().getSource(), COMMENT);
        for (Syntax.Mention use : program.mentions()) {
            if (defined.containsKey(use.written())) {
                continue;
            }
            Collection<String> known = problems.wantsSuggestions() ? defined.keySet() : List.of();
            if (use.name().equals(program.initialState())) {
                problems.error(unknown(use, known));
            } else if (!use.sigil().equals("$")) {
                problems.warning(unknown(use, known));
            } else if (!outside.contains(use.written())
                    && !outside.contains(use.name().text())) {
                problems.warning(neverSet(use, known));
            }
        }
    }

    public String unknownState(Syntax.Name name) {
        return unknown("~", name, program.states().keySet());
    }

    public String unknownShape(Syntax.Name name) {
        return unknown("#", name, program.shapes().keySet());
    }

    private String unknown(String sigil, Syntax.Name name, Set<String> known) {
        List<String> written = suggestions++ < NearMiss.MOST_SUGGESTIONS
                ? known.stream().map(other -> sigil + other).toList()
                : List.of();
        return unknown(new Syntax.Mention(sigil, name, false), written).message();
    }

    private static Problem unknown(Syntax.Mention use, Collection<String> known) {
        return withNearMiss(use, "unknown " + (use.sigil().equals("~") ? "state " : "shape ") + use.written(), known);
    }

    private static Problem neverSet(Syntax.Mention use, Collection<String> known) {
        Problem problem = withNearMiss(use, use.written() + " is never set, so it is always 0", known);
        if (!problem.fixes().isEmpty()) {
            return problem;
        }
        String constant = "!" + use.name().text().toUpperCase(Locale.ROOT);
        return Keywords.ALL.find(constant) != null
                ? problem.help("the console's own value is " + constant).fix(constant)
                : problem.help("set it first, as in " + use.written() + " = [1]")
                        .help(OutsideNames.help(COMMENT, use.written()));
    }

    private static Problem withNearMiss(Syntax.Mention use, String message, Collection<String> known) {
        return Problem.at(use.name().section(), message)
                .suggesting(
                        use.written(),
                        known.stream()
                                .filter(name -> name.startsWith(use.sigil()))
                                .toList());
    }
}
