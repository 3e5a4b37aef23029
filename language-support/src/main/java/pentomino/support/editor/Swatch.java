package pentomino.support.editor;

/** A literal that stands for a colour, which is 0xRRGGBB. */
public record Swatch(Span span, int rgb) {}
