package pentomino.ptml.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.function.Consumer;
import pentomino.ptml.parser.Markup;

/** Prints the pieces of one text, from where the cursor is. */
public final class Printer implements Consumer<Markup.Piece> {
    private final Pen pen;
    private final Memory memory;
    private final boolean adding;
    private final int margin;

    private int ink;
    private int paper;

    /** A printer that is adding appends a frame to each cell, where another replaces the cell. */
    public Printer(Pen pen, Memory memory, boolean adding) {
        this.pen = pen;
        this.memory = memory;
        this.adding = adding;
        this.margin = pen.x();
        this.ink = pen.foreground();
        this.paper = pen.background();
    }

    @Override
    public void accept(Markup.Piece piece) {
        TruffleSafepoint.poll(null);
        switch (piece) {
            case Markup.Run run -> pen.type(run.text(), ink, paper, adding);
            case Markup.Glyph glyph -> pen.typeGlyph(glyph.index(), ink, paper, adding);
            case Markup.Foreground change -> ink = Palette.check(change.colour());
            case Markup.Background change -> paper = Palette.check(change.colour());
            case Markup.Value value -> printValue(memory.lookUp(value.argument()));
            case Markup.Mark.NEW_LINE -> newLine();
            case Markup.Mark.TEXT_FOREGROUND -> ink = pen.foreground();
            case Markup.Mark.TEXT_BACKGROUND -> paper = pen.background();
            case Markup.Invalid invalid -> throw Faults.of("Invalid escape sequence", invalid.text());
        }
    }

    /** A value is a raw text of its own, in the colours that are in force. */
    public void printValue(String value) {
        Printer inner = new Printer(pen, memory, adding);
        inner.ink = ink;
        inner.paper = paper;
        Markup.parse(value, true, inner);
    }

    public void newLine() {
        pen.locate(margin, pen.y() + 1);
    }
}
