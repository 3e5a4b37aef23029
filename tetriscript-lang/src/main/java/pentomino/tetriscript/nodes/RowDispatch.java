package pentomino.tetriscript.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import java.util.Objects;
import java.util.Set;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.runtime.Run;

/** Finds a row's node. Rows share nine nodes, until a tool asks for statements. */
final class RowDispatch {
    private RowDispatch() {}

    static final class ByInstruction extends RowNode {
        private final Units units;

        @Children
        private final RowNode[] instructions;

        ByInstruction(Units units) {
            this.units = units;
            this.instructions = new RowNode[Instruction.ALL.size()];
            for (Instruction instruction : Instruction.ALL) {
                instructions[instruction.ordinal()] = RowNodes.of(instruction, units);
            }
        }

        @Override
        int execute(VirtualFrame frame, Run run, int row, int times) {
            return instructions[units.rows().instruction(row).ordinal()].execute(frame, run, row, times);
        }

        @Override
        public boolean isInstrumentable() {
            return true;
        }

        @Override
        public InstrumentableNode materializeInstrumentableNodes(Set<Class<? extends Tag>> tags) {
            if (!tags.contains(StandardTags.StatementTag.class)) {
                return this;
            }
            units.retire();
            return locate(new ByRow(units), Objects.requireNonNull(getSourceSection()), Role.PART);
        }
    }

    /** Each row is a statement, and no loop is optimised, so a debugger misses nothing. */
    private static final class ByRow extends RowNode {
        @Children
        private final RowNode[] statements;

        ByRow(Units units) {
            statements = new RowNode[units.rows().size()];
            for (int row = 0; row < statements.length; row++) {
                RowNode node = RowNodes.of(units.rows().instruction(row), units);
                statements[row] = locate(node, units.stream().section(row), Role.STATEMENT);
            }
        }

        @Override
        int execute(VirtualFrame frame, Run run, int row, int times) {
            return statements[row].execute(frame, run, row, times);
        }

        @Override
        public boolean isInstrumentable() {
            return true;
        }
    }
}
