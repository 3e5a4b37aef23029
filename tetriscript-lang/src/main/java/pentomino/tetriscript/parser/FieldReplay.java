package pentomino.tetriscript.parser;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.tetriscript.field.Field;
import pentomino.tetriscript.field.Triplet;

/** Plays a stream's drops again, for whoever wants to see the field at some step. Running a program needs no field. */
public final class FieldReplay {
    private final RowStream stream;
    private StepReader reader;
    private Field field;
    private long step;
    private boolean cleared = true;
    private Step.@Nullable Drop placed;

    public FieldReplay(RowStream stream) {
        this.stream = stream;
        this.reader = StepReader.of(stream.source(), stream.fieldSize().width());
        this.field = new Field(stream.fieldSize());
    }

    /** The field when a step is over. Going back means starting again. */
    public Field after(long wanted) {
        if (wanted != step || !cleared) {
            onLanding(wanted);
            clearRows();
        }
        return field;
    }

    /** The field when a step's piece has landed, and the rows that it fills are still there. */
    public Field onLanding(long wanted) {
        if (!stream.hasDrops()) {
            return field;
        }
        if (wanted < step || (wanted == step && cleared)) {
            reader = StepReader.of(stream.source(), stream.fieldSize().width());
            field = new Field(stream.fieldSize());
            step = 0;
            placed = null;
        }
        while (step < wanted && reader.next() instanceof Step.Drop drop) {
            clearRows();
            placed = field.drop(drop.piece(), drop.column()) ? drop : null;
            cleared = false;
            step++;
        }
        return field;
    }

    /** The latest step's piece, unless the ceiling refused it. */
    public Optional<Step.Drop> placed() {
        return Optional.ofNullable(placed);
    }

    private void clearRows() {
        for (Triplet row = field.fullRow(); row != null && Instruction.of(row) != null; row = field.fullRow()) {
            field.clearRow();
        }
        cleared = true;
    }
}
