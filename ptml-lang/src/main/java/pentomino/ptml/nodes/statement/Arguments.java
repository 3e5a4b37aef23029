package pentomino.ptml.nodes.statement;

import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.video.Cursor;
import pentomino.ptml.runtime.video.Palette;
import pentomino.ptml.runtime.video.Tileset;
import pentomino.ptml.runtime.video.Video;
import pentomino.ptml.runtime.video.WorkingTile;

/** One run of an {@link ActionNode}: its machine, and its arguments by position. */
public record Arguments(PtmlMachine machine, ActionNode node) {
    public int count() {
        return node.arguments().size();
    }

    public Argument argument(int index) {
        return node.arguments().get(index);
    }

    public int number(int index) {
        return node.operand(index).number(machine.memory());
    }

    /** An argument that may be left out. */
    public int number(int index, int otherwise) {
        return index < count() ? number(index) : otherwise;
    }

    public long word(int index) {
        return node.operand(index).word(machine.memory());
    }

    public String text(int index) {
        return node.operand(index).text(machine.memory());
    }

    /** The text, which is not copied if it is long. */
    public CharSequence characters(int index) {
        return node.operand(index).characters(machine.memory());
    }

    /** A string literal's first byte, or the low byte of any other argument's number. */
    public char oneByte(int index) {
        if (argument(index) instanceof Argument.Text(String text)) {
            return text.isEmpty() ? '\0' : text.charAt(0);
        }
        return (char) (number(index) & 0xff);
    }

    public String name(int index) {
        return ((Argument.Name) argument(index)).name();
    }

    /** The named array, which need not exist yet. */
    public ValueArray array(int index) {
        return machine.memory().array(node.slot(index));
    }

    public void give(int number) {
        machine.memory().set(node.resultSlot(), number);
    }

    public void give(CharSequence text) {
        machine.memory().set(node.resultSlot(), text);
    }

    public Cursor cursor() {
        return machine.cursor();
    }

    public WorkingTile tile() {
        return machine.cursor().tile();
    }

    public Video video() {
        return machine.video();
    }

    public Palette palette() {
        return machine.video().palette();
    }

    public Tileset tileset() {
        return machine.video().tileset();
    }
}
