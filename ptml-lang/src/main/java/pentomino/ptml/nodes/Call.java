package pentomino.ptml.nodes;

import pentomino.ptml.parser.Argument;
import pentomino.ptml.runtime.Palette;
import pentomino.ptml.runtime.Pen;
import pentomino.ptml.runtime.PtmlMachine;
import pentomino.ptml.runtime.Tileset;
import pentomino.ptml.runtime.ValueArray;
import pentomino.ptml.runtime.Video;
import pentomino.ptml.runtime.WorkingTile;

/** One run of an {@link ActionNode}: its machine, and its arguments by position. */
record Call(PtmlMachine machine, ActionNode node) {
    int count() {
        return node.arguments().size();
    }

    Argument argument(int index) {
        return node.arguments().get(index);
    }

    int number(int index) {
        return node.operand(index).number(machine.memory());
    }

    /** An argument that may be left out. */
    int number(int index, int otherwise) {
        return index < count() ? number(index) : otherwise;
    }

    long word(int index) {
        return node.operand(index).word(machine.memory());
    }

    String text(int index) {
        return node.operand(index).text(machine.memory());
    }

    /** A string literal's first byte, or the low byte of any other argument's number. */
    char oneByte(int index) {
        if (argument(index) instanceof Argument.Text(String text)) {
            return text.isEmpty() ? '\0' : text.charAt(0);
        }
        return (char) (number(index) & 0xff);
    }

    String name(int index) {
        return ((Argument.Name) argument(index)).name();
    }

    /** The named array, which need not exist yet. */
    ValueArray array(int index) {
        return machine.memory().array(node.slot(index));
    }

    void give(int number) {
        machine.memory().set(node.resultSlot(), number);
    }

    void give(String text) {
        machine.memory().set(node.resultSlot(), text);
    }

    Pen pen() {
        return machine.pen();
    }

    WorkingTile tile() {
        return machine.pen().tile();
    }

    Video video() {
        return machine.video();
    }

    Palette palette() {
        return machine.video().palette();
    }

    Tileset tileset() {
        return machine.video().tileset();
    }
}
