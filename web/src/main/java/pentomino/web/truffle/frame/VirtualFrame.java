package pentomino.web.truffle.frame;

public class VirtualFrame extends Frame {
    public VirtualFrame(Object[] arguments) {
        super(arguments);
    }
}
