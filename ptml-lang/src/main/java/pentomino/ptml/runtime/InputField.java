package pentomino.ptml.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import pentomino.ptml.runtime.input.KeyCodes;
import pentomino.ptml.runtime.input.Keypad;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.video.Cursor;
import pentomino.ptml.runtime.video.Tile;
import pentomino.support.runtime.Outcome;
import pentomino.support.runtime.ProgramEnd;

/** The field in which INPUT has a text edited. */
public final class InputField {
    private final PtmlMachine machine;
    private final int longest;
    private final int left;
    private final StringBuilder text = new StringBuilder();
    private boolean finished;
    private boolean cancelled;

    private InputField(PtmlMachine machine, int longest) {
        this.machine = machine;
        this.longest = longest;
        this.left = machine.cursor().x();
    }

    public static String read(PtmlMachine machine, Node location, int longest) {
        if (longest < 0) {
            throw Errors.of("Illegal input length", longest);
        }
        return new InputField(machine, longest).edit(location);
    }

    private String edit(Node location) {
        Cursor cursor = machine.cursor();
        int plain = Tile.frameOf(0, cursor.foreground(), cursor.background());
        Tile blinking = Tile.of(Tile.frameOf(0, cursor.background(), cursor.foreground()), false)
                .plus(plain);
        while (!finished) {
            paint(cursor);
            cursor.write(blinking);
            int lastKey = machine.keys().last();
            machine.frames().endDrawn(location);
            if (machine.clock().wouldWaitForEver()) {
                throw new ProgramEnd(Outcome.STOPPED);
            }
            machine.frames().begin();
            for (Keypad.Keystroke stroke : machine.keys().strokes()) {
                if (finished) {
                    lastKey = stroke.code();
                } else {
                    take(stroke);
                }
            }
            machine.keys().setLast(lastKey);
            TruffleSafepoint.poll(location);
        }
        paint(cursor);
        cursor.write(Tile.of(plain, cursor.isTransparent()));
        return cancelled ? "" : text.toString();
    }

    private void take(Keypad.Keystroke stroke) {
        cancelled = stroke.code() == KeyCodes.ESCAPE;
        finished = cancelled || stroke.code() == KeyCodes.ENTER;
        if (stroke.code() == KeyCodes.BACKSPACE && !text.isEmpty()) {
            text.setLength(text.length() - 1);
        }
        for (int i = 0; i < stroke.text().length(); i++) {
            char character = stroke.text().charAt(i);
            if (character >= ' ' && character <= '~' && text.length() < longest) {
                text.append(character);
            }
        }
    }

    /** Leaves the cursor just after the text. */
    private void paint(Cursor cursor) {
        Tile space = Tile.of(Tile.frameOf(' ', cursor.foreground(), cursor.background()), cursor.isTransparent());
        cursor.currentLayer().fill(left, cursor.y(), longest + 1L, 1, space);
        cursor.locate(left, cursor.y());
        cursor.type(text.toString(), cursor.foreground(), cursor.background(), false);
    }
}
