package pentomino.tetromino.runtime;

import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.parser.Box;
import pentomino.tetromino.parser.Drop;
import pentomino.tetromino.parser.Syntax.Terminal;
import pentomino.tetromino.runtime.table.Table;

/** What the modes run, expand and table print. */
public final class Listings {
    private Listings() {}

    static void outputs(Structure structure, String bits, Printer out) {
        for (int i = 0; i < bits.length(); i++) {
            out.text().append(structure.outputs().get(i).name()).append('=').append(bits.charAt(i));
            out.endLine();
        }
    }

    static void expansion(Structure structure, Printer out) {
        structure.play((drop, x, y) -> drop(drop, x, y, out));
        structure.inputs().forEach(input -> terminal("in", input, out));
        structure.outputs().forEach(output -> terminal("out", output, out));
    }

    /** One line, for a structure whose origin is at x and y. */
    public static void drop(Drop drop, long x, long y, Printer out) {
        out.text().append(drop.piece().mnemonic());
        for (int i = 0; i < drop.length(); i++) {
            out.text().append(' ').append(drop.at(i, x, y));
        }
        out.endLine();
    }

    static void table(Structure structure, Table table, Printer out) {
        out.text().append('#');
        structure.inputs().forEach(input -> out.text().append(' ').append(input.name()));
        out.text().append(" ->");
        structure.outputs().forEach(output -> out.text().append(' ').append(output.name()));
        out.endLine();
        for (int row = 0; row < table.layout().rows(); row++) {
            table.appendRow(row, out.text());
            out.endLine();
        }
    }

    private static void terminal(String directive, Terminal terminal, Printer out) {
        out.text().append(directive).append(' ').append(terminal.name());
        for (Box box : terminal.boxes()) {
            range(box.left(), box.right(), out.text());
            range(box.bottom(), box.top(), out.text());
        }
        out.endLine();
    }

    private static void range(long low, long high, StringBuilder text) {
        text.append(' ').append(low);
        if (high != low) {
            text.append("..").append(high);
        }
    }
}
