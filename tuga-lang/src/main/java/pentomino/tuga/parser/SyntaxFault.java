package pentomino.tuga.parser;

/** Why a line cannot run. It is kept in the line's place, since nothing fails at load time. */
public final class SyntaxFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int index;
    private final String reason;

    /** The index is that of the faulty character in the source. */
    public SyntaxFault(int index, String reason) {
        super(reason, null, false, false);
        this.index = index;
        this.reason = reason;
    }

    public int index() {
        return index;
    }

    public String reason() {
        return reason;
    }
}
