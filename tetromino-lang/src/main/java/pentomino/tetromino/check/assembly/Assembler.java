package pentomino.tetromino.check.assembly;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problem;
import pentomino.support.errors.Problems;
import pentomino.tetromino.check.assembly.Assembly.Placement;
import pentomino.tetromino.check.assembly.Assembly.Symbol;
import pentomino.tetromino.parser.assembly.AssemblyParser;
import pentomino.tetromino.parser.assembly.AssemblySyntax;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Define;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Instruction;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Label;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Literal;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Reference;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Segment;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Statement;

/** Two passes: the first places the statements and defines the names, and the second fills in the references. */
public final class Assembler {
    private static final int ADDRESSES = 0x10000;

    private final byte[] memory = new byte[ADDRESSES];
    private final List<Placement> placements = new ArrayList<>();
    private final Problems problems;
    private final SymbolTable symbols;
    private @Nullable Label label;
    private int address;
    private int length;

    private Assembler(Problems problems) {
        this.problems = problems;
        this.symbols = new SymbolTable(problems);
    }

    public static Assembly assemble(Source source, Problems problems) {
        AssemblySyntax syntax = AssemblyParser.parse(source, problems);
        Assembler assembler = new Assembler(problems);
        syntax.statements().forEach(assembler::place);
        assembler.placements.forEach(assembler::fillIn);
        return new Assembly(
                syntax.source(),
                Arrays.copyOf(assembler.memory, assembler.length),
                List.copyOf(assembler.placements),
                assembler.symbols.all());
    }

    private void place(Statement statement) {
        switch (statement) {
            case Label next -> {
                label = next;
                symbols.defineLabel(next.name(), address);
            }
            case Define define -> symbols.defineConstant(define.name(), define.value());
            case Segment segment -> address = segment.address();
            case Literal data -> {
                write(address, data.value(), data.width());
                occupy(data, data.width());
            }
            case Instruction instruction -> {
                int size = instruction.mnemonic().size();
                write(address, instruction.mnemonic().opcode(), 1);
                if (instruction.operand() instanceof Literal operand) {
                    write(address + 1, operand.width() == 1 ? operand.value() & 0xff : operand.value(), size - 1);
                }
                occupy(instruction, size);
            }
        }
        length = Math.max(length, Math.min(address, ADDRESSES));
    }

    private void occupy(Statement statement, int size) {
        if (address <= ADDRESSES && address + size > ADDRESSES) {
            pastTheEnd(statement.at());
        }
        placements.add(new Placement(statement, address, size, label));
        address += size;
    }

    /** A reference is written at the width of its name, whatever room the instruction has. */
    private void fillIn(Placement placement) {
        if (!(placement.statement() instanceof Instruction instruction
                && instruction.operand() instanceof Reference reference)) {
            return;
        }
        Symbol symbol = symbols.resolve(reference.name());
        if (symbol == null) {
            return;
        }
        int at = placement.address() + 1;
        write(at, symbol.value() + reference.offset(), symbol.width());
        SourceSection span = reference.name().at();
        String name = reference.name().text();
        if (symbol.width() == placement.size() && at + 1 == ADDRESSES) {
            pastTheEnd(span);
        } else if (symbol.width() == placement.size()) {
            problems.warning(Problem.at(
                    span,
                    name + " is a word, but " + instruction.mnemonic() + " takes a byte"
                            + "\nnote: it gets the high byte, and the low byte overwrites what follows"));
        } else if (symbol.width() < placement.size() - 1) {
            problems.warning(Problem.at(
                    span,
                    name + " is a byte, so it becomes the high byte of the address"
                            + "\nnote: define it with four digits to make it the low byte"));
        }
    }

    private void pastTheEnd(SourceSection span) {
        problems.error(Problem.at(span, "this goes past the last address, FFFF"));
    }

    private void write(int at, int value, int width) {
        for (int i = 0; i < width && at + i < ADDRESSES; i++) {
            memory[at + i] = (byte) (value >> (Byte.SIZE * (width - 1 - i)));
        }
    }
}
