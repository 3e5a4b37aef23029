package pentomino.tetriscript.parser;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.tetriscript.field.Field;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.field.Triplet;

/** Plays a source to the end, and so works out its stream and finds its faults. */
public final class Parser {
    /** How many steps pass between two looks at whether the work is still wanted. */
    private static final int STEPS_BETWEEN_POLLS = 1 << 16;

    private static final int NONE = -1;

    private final Source source;
    private final FieldSize size;
    private final Field field;
    private final RowTable rows = new RowTable();
    private final Problems problems;
    private boolean hasFaultyLine;
    private long steps;
    private boolean hasDrops;
    private @Nullable Step lastPlaced;
    private @Nullable StreamEnd cut;

    private Parser(Source source, FieldSize size, Problems problems) {
        this.problems = problems;
        this.source = source;
        this.size = size;
        this.field = new Field(size);
    }

    /** Runs {@code poll} now and then, which may throw to cancel the work. */
    public static RowStream parse(Source source, FieldSize size, Runnable poll) {
        return parse(source, size, poll, Problems.throwing());
    }

    /** After a faulty line the rest is read but not played, since the field is no longer the one that was meant. */
    public static RowStream parse(Source source, FieldSize size, Runnable poll, Problems problems) {
        return new Parser(source, size, problems).parse(poll);
    }

    private RowStream parse(Runnable poll) {
        StepReader reader = StepReader.of(source, size.width());
        int read = 0;
        for (Step step = next(reader); step != null; step = next(reader)) {
            if (cut == null && !hasFaultyLine) {
                play(step);
            } else if (step instanceof Step.Listed listed && Instruction.of(listed.triplet()) == null) {
                problems.warning(Problem.at(
                        section(listed),
                        StreamEnd.listedRow(section(listed), listed.triplet()).message()));
            }
            if (++read % STEPS_BETWEEN_POLLS == 0) {
                poll.run();
            }
        }
        matchLoops();
        Optional<SourceSection> lastDrop = Optional.ofNullable(lastPlaced).map(this::section);
        return new RowStream(source, size, rows, steps, hasDrops, lastDrop, Optional.ofNullable(cut));
    }

    private @Nullable Step next(StepReader reader) {
        while (true) {
            try {
                return reader.next();
            } catch (ProgramError e) {
                problems.error(e.problem());
                hasFaultyLine = true;
            }
        }
    }

    private void play(Step step) {
        if (step instanceof Step.Drop drop) {
            play(drop);
        } else if (step instanceof Step.Listed listed) {
            list(listed);
        }
    }

    private void play(Step.Drop drop) {
        hasDrops = true;
        steps++;
        if (!field.drop(drop.piece(), drop.column())) {
            cut = StreamEnd.ceiling(section(drop), size.ceiling());
            return;
        }
        if (field.isOverLimit()) {
            throw ProgramError.syntax(
                    section(drop), "the field is too large: the limit is " + Field.MOST_MEBIBYTES + " MiB");
        }
        lastPlaced = drop;
        for (Triplet triplet = field.fullRow(); triplet != null; triplet = field.fullRow()) {
            Instruction instruction = Instruction.of(triplet);
            if (instruction == null) {
                cut = StreamEnd.fullRow(section(drop), triplet, field, rows.size() == 0);
                return;
            }
            add(instruction, 1, steps, drop);
            field.clearRow();
        }
    }

    private void list(Step.Listed listed) {
        Instruction instruction = Instruction.of(listed.triplet());
        if (instruction == null) {
            steps++;
            cut = StreamEnd.listedRow(section(listed), listed.triplet());
        } else if (instruction.isLoop()) {
            for (int i = 0; i < listed.count(); i++) {
                add(instruction, 1, ++steps, listed);
            }
        } else {
            add(instruction, listed.count(), steps + 1, listed);
            steps += listed.count();
        }
    }

    private void add(Instruction instruction, int count, long firstStep, Step origin) {
        if (rows.size() == RowTable.MOST_ROWS) {
            throw ProgramError.syntax(
                    section(origin), "the program is too long: the limit is " + RowTable.MOST_ROWS + " instructions");
        }
        rows.add(instruction, count, firstStep, origin);
    }

    /** While a loop is open, its partner is the open loop around it, so the table is its own stack. */
    private void matchLoops() {
        int open = NONE;
        for (int row = 0; row < rows.size(); row++) {
            if (rows.instruction(row) == Instruction.LOOP_START) {
                rows.setPartner(row, open);
                open = row;
            } else if (rows.instruction(row) == Instruction.LOOP_END) {
                if (open == NONE) {
                    unmatched(row, "no loop is open here");
                    continue;
                }
                rows.setPartner(row, open);
                open = close(open, row);
            }
        }
        while (open != NONE) {
            if (cut == null && !hasFaultyLine) {
                unmatched(open, "this loop is never closed");
            }
            open = close(open, rows.size());
        }
    }

    /** Returns the loop that is open then. */
    private int close(int start, int end) {
        int outer = rows.partner(start);
        rows.setPartner(start, end);
        return outer;
    }

    private void unmatched(int row, String reason) {
        problems.error(Problem.at(
                source.createSection(rows.start(row), rows.end(row) - rows.start(row)),
                "unmatched " + rows.instruction(row).mnemonic() + ": " + reason));
    }

    private SourceSection section(Step step) {
        return source.createSection(step.start(), step.end() - step.start());
    }
}
