package pentomino.support.editor;

/** One place where a symbol's name is written. */
public record Mention(Symbol symbol, Span span, Role role) {
    public enum Role {
        DEFINITION,
        WRITE,
        READ
    }
}
