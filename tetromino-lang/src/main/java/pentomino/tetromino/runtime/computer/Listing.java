package pentomino.tetromino.runtime.computer;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.check.assembly.Assembly.Placement;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Label;

/** Tells which statement of the text an address belongs to. The statements are numbered, and cut into a routine for each label. */
public final class Listing {
    /** The number of the statement, and of the routine, that stands for every address at which nothing was assembled. */
    public static final int NOWHERE = 0;

    /** A label's statements; those of a long one are several routines of the same name. */
    public record Routine(String name, SourceSection at, int firstStatement, int endStatement) {}

    private static final int LONGEST_ROUTINE = 64;

    private final int[] statementByAddress;
    private final List<SourceSection> statements = new ArrayList<>();
    private final List<Routine> routines = new ArrayList<>();
    private final int[] routineByStatement;

    public Listing(Assembly program) {
        SourceSection start = program.source().createSection(0, 0);
        statements.add(start);
        routines.add(new Routine("(no statement)", start, NOWHERE, NOWHERE + 1));
        statementByAddress = new int[program.length()];
        List<Placement> placements = stillInMemory(program);
        for (int first = 0, end; first < placements.size(); first = end) {
            Label label = placements.get(first).label();
            for (end = first; end < Math.min(placements.size(), first + LONGEST_ROUTINE); end++) {
                Placement placement = placements.get(end);
                if (!Objects.equals(placement.label(), label)) {
                    break;
                }
                int address = placement.address();
                Arrays.fill(statementByAddress, address, address + placement.size(), statements.size());
                statements.add(placement.statement().at());
            }
            addRoutine(label, first + 1, end + 1);
        }
        routineByStatement = new int[statements.size()];
        for (int i = 0; i < routines.size(); i++) {
            Arrays.fill(
                    routineByStatement,
                    routines.get(i).firstStatement(),
                    routines.get(i).endStatement(),
                    i);
        }
    }

    public List<Routine> routines() {
        return routines;
    }

    public SourceSection sectionOf(int statement) {
        return statements.get(statement);
    }

    int statementAt(int address) {
        return address < statementByAddress.length ? statementByAddress[address] : NOWHERE;
    }

    int routineOf(int statement) {
        return routineByStatement[statement];
    }

    private void addRoutine(@Nullable Label label, int first, int end) {
        String name = label == null ? "(before any label)" : label.name().text();
        boolean continues = routines.getLast().name().equals(name);
        int from = (label == null || continues ? statements.get(first) : label.at()).getCharIndex();
        SourceSection last = statements.get(end - 1);
        routines.add(
                new Routine(name, last.getSource().createSection(from, last.getCharEndIndex() - from), first, end));
    }

    /** Without those that later segments have overwritten, so that there is at most one for each byte. */
    private static List<Placement> stillInMemory(Assembly program) {
        boolean[] taken = new boolean[program.length()];
        List<Placement> kept = new ArrayList<>();
        for (Placement placement : program.placements().reversed()) {
            boolean shows = false;
            for (int i = placement.address(); i < placement.address() + placement.size(); i++) {
                shows |= !taken[i];
                taken[i] = true;
            }
            if (shows) {
                kept.add(placement);
            }
        }
        return kept.reversed();
    }
}
