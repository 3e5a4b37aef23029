package pentomino.web.truffle.frame;

/** The languages keep their variables in the machine, so a frame is only its arguments. */
public class Frame {
    private final Object[] arguments;

    Frame(Object[] arguments) {
        this.arguments = arguments;
    }

    public final Object[] getArguments() {
        return arguments;
    }

    public final MaterializedFrame materialize() {
        return new MaterializedFrame(arguments);
    }
}
