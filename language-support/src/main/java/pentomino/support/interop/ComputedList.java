package pentomino.support.interop;

import java.util.AbstractList;
import java.util.function.IntFunction;

/** A list whose elements are made as they are read, for data that would be several times its size as objects. */
public final class ComputedList<T> extends AbstractList<T> {
    private final int size;
    private final IntFunction<T> element;

    public ComputedList(int size, IntFunction<T> element) {
        this.size = size;
        this.element = element;
    }

    @Override
    public T get(int index) {
        return element.apply(index);
    }

    @Override
    public int size() {
        return size;
    }
}
