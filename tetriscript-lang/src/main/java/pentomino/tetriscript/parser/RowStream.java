package pentomino.tetriscript.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pentomino.support.errors.Diagnostic;
import pentomino.tetriscript.field.FieldSize;

/**
 * All that a source plays on a field of one size. The tape cannot affect the field, so it is known before anything runs.
 *
 * @param steps how many steps are played, with the one that cuts the stream
 * @param lastDrop the last piece that was placed, if any was
 */
public record RowStream(
        Source source,
        FieldSize fieldSize,
        RowTable rows,
        long steps,
        boolean hasDrops,
        Optional<SourceSection> lastDrop,
        Optional<StreamEnd> cut) {

    public SourceSection section(int row) {
        return section(row, row);
    }

    public SourceSection section(int firstRow, int lastRow) {
        return source.createSection(rows.start(firstRow), rows.end(lastRow) - rows.start(firstRow));
    }

    /** How many rows have joined the stream after a step. */
    public long rowsClearedBy(long step) {
        return hasDrops || rows.size() == 0
                ? rows.suppliedBy(step)
                : Math.min(step, cut.isPresent() ? steps - 1 : steps);
    }

    /** The cut, if it is a fault. */
    public Optional<StreamEnd> invalidRow() {
        return cut.filter(found -> found.kind() == StreamEnd.Kind.INVALID_ROW);
    }

    /** What is worth saying of a program that finishes. */
    public List<Diagnostic> remarks() {
        List<Diagnostic> remarks = new ArrayList<>();
        cut.ifPresent(ceiling -> remarks.add(Diagnostic.of(Diagnostic.NOTE, ceiling.section(), ceiling.message())));
        if (rows.size() == 0 && lastDrop.isPresent()) {
            remarks.add(Diagnostic.warning(
                    lastDrop.get(), "no row was cleared, so no instruction ran" + StreamEnd.ASSEMBLE_NOTE));
        }
        return remarks;
    }
}
