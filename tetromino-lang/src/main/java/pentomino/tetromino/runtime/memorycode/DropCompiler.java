package pentomino.tetromino.runtime.memorycode;

import java.util.IdentityHashMap;
import java.util.List;
import pentomino.support.errors.ProgramError;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.Wire;
import pentomino.tetromino.linker.memorycode.Component;
import pentomino.tetromino.linker.memorycode.MemoryFunction;
import pentomino.tetromino.linker.memorycode.MemoryProgram;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.Syntax.Terminal;
import pentomino.tetromino.runtime.Listings;
import pentomino.tetromino.runtime.Printer;

/**
 * Prints the drops that do what memory code does. Each bit is a column, ten from the next. A function is built on top of its
 * bytes' columns, and posts raise all the other bits to the level of its outputs.
 */
final class DropCompiler {
    private static final int BIT_PITCH = 10;

    /** Where a structure's first input is, and how far above its inputs its outputs are. */
    private record Footprint(long column, long row, long height) {}

    private final IdentityHashMap<Component, Long> heights = new IdentityHashMap<>();
    private final List<Footprint> footprints;
    private final int bits;
    private final Printer out;
    private long level;

    private DropCompiler(List<MemoryFunction> functions, int bits, Printer out) {
        this.footprints = functions.stream()
                .map(function -> footprintOf(function.structure()))
                .toList();
        this.bits = bits;
        this.out = out;
    }

    /** Whatever is wrong is found before the first line. */
    static void print(MemoryProgram program, List<MemoryFunction> functions, byte[] bytes, Printer out) {
        DropCompiler compiler = new DropCompiler(functions, bytes.length * Byte.SIZE, out);
        if (compiler.heightOf(program) > Integer.MAX_VALUE) {
            throw ProgramError.at(
                    program.source().createSection(0, 0),
                    "the pile would have more than " + Integer.MAX_VALUE + " rows, which no structure can name");
        }
        for (int bit = 0; bit < compiler.bits; bit++) {
            boolean isSet = (bytes[bit / Byte.SIZE] << (bit % Byte.SIZE) & 0x80) != 0;
            Listings.drop(new Drop(isSet ? Piece.O : Piece.IH, 0), columnOf(bit), 0, out);
        }
        program.forEachLookup(compiler::build);
        for (int bit = 0; bit < compiler.bits; bit++) {
            out.text().append("out byte").append(bit / Byte.SIZE).append('_').append(7 - bit % Byte.SIZE);
            out.text().append(' ').append(columnOf(bit)).append(' ').append(compiler.level);
            out.endLine();
        }
    }

    private static long columnOf(int bit) {
        return (long) bit * BIT_PITCH;
    }

    private void build(MemoryFunction function, int address) {
        Footprint footprint = footprints.get(function.number());
        int first = address * Byte.SIZE;
        long dx = columnOf(first) - footprint.column();
        long dy = level - footprint.row();
        function.structure().play((drop, x, y) -> Listings.drop(drop, x + dx, y + dy, out));
        // A post's foot must point away from the function, or it may land on an overhang.
        raise(0, first, Wire.post((int) footprint.height(), true));
        raise(first + function.width() * Byte.SIZE, bits, Wire.post((int) footprint.height(), false));
        level += footprint.height();
    }

    private void raise(int fromBit, int toBit, List<Drop> post) {
        for (int bit = fromBit; bit < toBit; bit++) {
            for (Drop drop : post) {
                Listings.drop(drop, columnOf(bit), 0, out);
            }
        }
    }

    /** Beyond 32 bits it is only near. */
    private long heightOf(Component component) {
        if (!(component instanceof MemoryProgram program)) {
            return footprints.get(((MemoryFunction) component).number()).height();
        }
        Long known = heights.get(program);
        if (known == null) {
            long sum = 0;
            for (MemoryProgram.Step step : program.steps()) {
                sum = Math.min(sum + heightOf(step.component()), 1L << 40);
            }
            known = sum;
            heights.put(program, known);
        }
        return known;
    }

    private static Footprint footprintOf(Structure structure) {
        Box input = firstBoxOf(structure.inputs());
        long outputRow = firstBoxOf(structure.outputs()).bottom();
        for (int bit = 0; bit < structure.inputs().size(); bit++) {
            long column = input.left() + columnOf(bit);
            requireAt(structure.inputs().get(bit), column, input.bottom());
            requireAt(structure.outputs().get(bit), column, outputRow);
        }
        long height = outputRow - input.bottom();
        if (height != 0 && (height < Wire.SHORTEST || height > Integer.MAX_VALUE)) {
            throw ProgramError.at(
                    structure.outputs().getFirst().at(),
                    "to be expanded, a function needs its outputs level with its inputs, or " + Wire.SHORTEST
                            + " rows or more above them");
        }
        return new Footprint(input.left(), input.bottom(), height);
    }

    private static Box firstBoxOf(List<Terminal> terminals) {
        List<Box> boxes = terminals.getFirst().boxes();
        return boxes.isEmpty() ? new Box(0, 0, 0, 0) : boxes.getFirst();
    }

    private static void requireAt(Terminal terminal, long column, long row) {
        if (terminal.boxes().stream()
                .noneMatch(box -> box.left() <= column && column <= box.right() && box.bottom() == row)) {
            throw ProgramError.at(
                    terminal.at(),
                    "to be expanded, this function needs " + terminal.name() + " at " + column + " " + row
                            + "\nnote: its inputs must be in one row, " + BIT_PITCH
                            + " columns apart, with its outputs in one row straight above them");
        }
    }
}
