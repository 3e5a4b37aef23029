package pentomino.web.truffle.frame;

public final class MaterializedFrame extends VirtualFrame {
    MaterializedFrame(Object[] arguments) {
        super(arguments);
    }
}
