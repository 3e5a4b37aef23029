package pentomino.tuga.parser;

/** The binary operators. A higher level binds tighter. */
public enum Operator {
    OR("or", 1),
    XOR("xor", 1),
    AND("and", 2),
    EQUAL("=", 3),
    UNEQUAL("≠", 3),
    LESS("<", 3),
    GREATER(">", 3),
    AT_MOST("≤", 3),
    AT_LEAST("≥", 3),
    ADD("+", 4),
    SUBTRACT("-", 4),
    MULTIPLY("*", 5),
    DIVIDE("/", 5),
    PERMUTATIONS("nPr", 6),
    COMBINATIONS("nCr", 6),
    POWER("^", 7);

    private final String symbol;
    private final int level;

    Operator(String symbol, int level) {
        this.symbol = symbol;
        this.level = level;
    }

    public String symbol() {
        return symbol;
    }

    int level() {
        return level;
    }
}
