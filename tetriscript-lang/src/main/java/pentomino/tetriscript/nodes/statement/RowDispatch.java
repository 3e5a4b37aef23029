package pentomino.tetriscript.nodes.statement;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import java.util.Objects;
import java.util.Set;
import pentomino.tetriscript.nodes.loop.LoopTargets;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.runtime.Execution;

/** Finds a row's node. Rows share nine nodes, until a tool asks for statements. */
public final class RowDispatch {
    private RowDispatch() {}

    public static final class ByInstruction extends RowNode {
        private final LoopTargets targets;

        @Children
        private final RowNode[] instructions;

        public ByInstruction(LoopTargets targets) {
            this.targets = targets;
            this.instructions = new RowNode[Instruction.ALL.size()];
            for (Instruction instruction : Instruction.ALL) {
                instructions[instruction.ordinal()] = RowNodes.of(instruction, targets);
            }
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            return instructions[targets.rows().instruction(row).ordinal()].execute(frame, run, row, times);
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
            targets.retire();
            return locate(new ByRow(targets), Objects.requireNonNull(getSourceSection()), Role.PART);
        }
    }

    /** Each row is a statement, and no loop is optimised, so a debugger misses nothing. */
    private static final class ByRow extends RowNode {
        @Children
        private final RowNode[] statements;

        ByRow(LoopTargets targets) {
            statements = new RowNode[targets.rows().size()];
            for (int row = 0; row < statements.length; row++) {
                RowNode node = RowNodes.of(targets.rows().instruction(row), targets);
                statements[row] = locate(node, targets.stream().section(row), Role.STATEMENT);
            }
        }

        @Override
        public int execute(VirtualFrame frame, Execution run, int row, int times) {
            return statements[row].execute(frame, run, row, times);
        }

        @Override
        public boolean isInstrumentable() {
            return true;
        }
    }
}
