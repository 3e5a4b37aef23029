package pentomino.tuga.parser;

/**
 * One token of BASIC, between two indexes of the source.
 *
 * @param text the calculator's spelling; for a string, what is between its quotes
 */
public record Token(Kind kind, String text, int start, int end) {
    public enum Kind {
        NUMBER,
        STRING,
        VARIABLE,
        LIST,
        STRING_VARIABLE,
        /** {@code π}, {@code 𝑒}, {@code 𝑖} or {@code Ans}. */
        CONSTANT,
        FUNCTION,
        POSTFIX,
        SYMBOL,
        END
    }

    public boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** Whether a {@code -} after this token subtracts. */
    public boolean endsOperand() {
        return switch (kind) {
            case SYMBOL -> is(")") || is("}");
            case FUNCTION -> !text.endsWith("(");
            default -> true;
        };
    }

    boolean startsOperand() {
        return switch (kind) {
            case SYMBOL -> is("(") || is("{") || is("⁻");
            case POSTFIX, END -> false;
            default -> true;
        };
    }
}
