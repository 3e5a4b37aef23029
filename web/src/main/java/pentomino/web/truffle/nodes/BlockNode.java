package pentomino.web.truffle.nodes;

import pentomino.web.truffle.frame.VirtualFrame;

public final class BlockNode<T extends Node> extends Node {
    public interface ElementExecutor<T extends Node> {
        void executeVoid(VirtualFrame frame, T node, int index, int argument);
    }

    @Children
    private final T[] elements;

    private final ElementExecutor<T> executor;

    private BlockNode(T[] elements, ElementExecutor<T> executor) {
        this.elements = elements;
        this.executor = executor;
    }

    public static <T extends Node> BlockNode<T> create(T[] elements, ElementExecutor<T> executor) {
        return new BlockNode<>(elements, executor);
    }

    public T[] getElements() {
        return elements;
    }

    public void executeVoid(VirtualFrame frame, int argument) {
        for (int i = 0; i < elements.length; i++) {
            executor.executeVoid(frame, elements[i], i, argument);
        }
    }
}
