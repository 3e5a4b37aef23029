package pentomino.support.editor;

/** A span of a file. */
public record Location(Document document, Span span) {}
