package pentomino.tetriscript.runtime.memory;

import java.util.List;
import java.util.stream.IntStream;
import pentomino.support.interop.ComputedList;

/**
 * The cells and the head. The array has a margin at each end that is twice the program's reach. Optimised code therefore
 * checks the head's place only when a drifting loop turns: it cannot write beyond the margin's inner half, and the
 * zeros of the outer half stop any scan.
 */
public final class Tape {
    /** How far the pointer may go from cell 0, either way. */
    public static final int FARTHEST = 1 << 24;

    private static final int FIRST_ROOM = 1024;

    private final int reach;
    private byte[] cells;

    /** Indexes in the array: of cell 0, and of the current cell. */
    private int origin;

    private int head;

    public Tape(int reach) {
        this.reach = reach;
        this.origin = FIRST_ROOM + marginFor(reach);
        this.head = origin;
        this.cells = new byte[2 * origin];
    }

    public static int marginFor(int reach) {
        return 2 * reach;
    }

    /** The array, which only {@link #moveTo} replaces. */
    public byte[] cells() {
        return cells;
    }

    public int head() {
        return head;
    }

    public void setHead(int head) {
        this.head = head;
    }

    public int pointer() {
        return head - origin;
    }

    public int get() {
        return Byte.toUnsignedInt(cells[head]);
    }

    public void set(int value) {
        cells[head] = (byte) value;
    }

    public int valueAt(int pointer) {
        int index = origin + pointer;
        return index >= 0 && index < cells.length ? Byte.toUnsignedInt(cells[index]) : 0;
    }

    /** Whether the head is clear of the margins. Only near {@link #FARTHEST} can it not be. */
    public boolean hasRoom() {
        return head >= marginFor(reach) && head < cells.length - marginFor(reach);
    }

    /** Moves the head and makes room round it, or returns false if the cell is beyond {@link #FARTHEST}. */
    public boolean moveTo(long pointer) {
        if (pointer < -FARTHEST || pointer > FARTHEST) {
            return false;
        }
        head = origin + (int) pointer;
        if (!hasRoom()) {
            grow((int) pointer);
        }
        return true;
    }

    /** The cells that are not 0, as pairs of index and value. */
    public List<List<Integer>> snapshot() {
        byte[] values = cells.clone();
        int zero = origin;
        int[] used =
                IntStream.range(0, values.length).filter(i -> values[i] != 0).toArray();
        return new ComputedList<>(used.length, i -> List.of(used[i] - zero, Byte.toUnsignedInt(values[used[i]])));
    }

    private void grow(int pointer) {
        int side = Math.min(2 * (Math.abs(pointer) + marginFor(reach)), FARTHEST + reach);
        int left = pointer < 0 ? Math.max(origin, side) : origin;
        int right = Math.max(cells.length - origin, pointer < 0 ? 0 : side + 1);
        if (left + right > cells.length) {
            byte[] grown = new byte[left + right];
            System.arraycopy(cells, 0, grown, left - origin, cells.length);
            cells = grown;
            origin = left;
            head = origin + pointer;
        }
    }
}
