package pentomino.ptml.runtime.video;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.function.Consumer;
import pentomino.ptml.parser.Markup;
import pentomino.ptml.runtime.memory.Memory;
import pentomino.ptml.runtime.values.Errors;

/** Prints the pieces of one text, from where the cursor is. */
public final class Printer implements Consumer<Markup.Piece> {
    private final Cursor cursor;
    private final Memory memory;
    private final boolean adding;
    private final int margin;

    private int ink;
    private int paper;

    /** A printer that is adding appends a frame to each cell, where another replaces the cell. */
    public Printer(Cursor cursor, Memory memory, boolean adding) {
        this.cursor = cursor;
        this.memory = memory;
        this.adding = adding;
        this.margin = cursor.x();
        this.ink = cursor.foreground();
        this.paper = cursor.background();
    }

    @Override
    public void accept(Markup.Piece piece) {
        TruffleSafepoint.poll(null);
        switch (piece) {
            case Markup.Run run -> cursor.type(run.text(), ink, paper, adding);
            case Markup.Glyph glyph -> cursor.typeGlyph(glyph.index(), ink, paper, adding);
            case Markup.Foreground change -> ink = Palette.check(change.colour());
            case Markup.Background change -> paper = Palette.check(change.colour());
            case Markup.Value value -> printValue(memory.lookUp(value.argument()));
            case Markup.Mark.NEW_LINE -> newLine();
            case Markup.Mark.TEXT_FOREGROUND -> ink = cursor.foreground();
            case Markup.Mark.TEXT_BACKGROUND -> paper = cursor.background();
            case Markup.Invalid invalid -> throw Errors.of("Invalid escape sequence", invalid.text());
        }
    }

    /** A value is a raw text of its own, in the colours that are in force. */
    public void printValue(String value) {
        Printer inner = new Printer(cursor, memory, adding);
        inner.ink = ink;
        inner.paper = paper;
        Markup.parse(value, true, inner);
    }

    public void newLine() {
        cursor.locate(margin, cursor.y() + 1);
    }
}
