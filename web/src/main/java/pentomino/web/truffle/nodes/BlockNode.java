package pentomino.web.truffle.nodes;

import pentomino.web.truffle.frame.VirtualFrame;

public final class BlockNode<T extends Node> extends Node {
    public interface ElementExecutor<T extends Node> {
        void executeVoid(VirtualFrame frame, T node, int index, int argument);
    }

    @Children
    private final Node[] elements;

    private final ElementExecutor<T> executor;

    private BlockNode(T[] elements, ElementExecutor<T> executor) {
        this.elements = elements;
        this.executor = executor;
    }

    public static <T extends Node> BlockNode<T> create(T[] elements, ElementExecutor<T> executor) {
        return new BlockNode<>(elements, executor);
    }

    @SuppressWarnings("unchecked") // they came as an array of T
    public void executeVoid(VirtualFrame frame, int argument) {
        for (int i = 0; i < elements.length; i++) {
            executor.executeVoid(frame, (T) elements[i], i, argument);
        }
    }
}
