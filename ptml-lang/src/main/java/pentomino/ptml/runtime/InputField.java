package pentomino.ptml.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import pentomino.support.Outcome;
import pentomino.support.ProgramEnd;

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
        this.left = machine.pen().x();
    }

    public static String read(PtmlMachine machine, Node location, int longest) {
        if (longest < 0) {
            throw Faults.of("Illegal input length", longest);
        }
        return new InputField(machine, longest).edit(location);
    }

    private String edit(Node location) {
        Pen pen = machine.pen();
        int plain = Tile.frameOf(0, pen.foreground(), pen.background());
        Tile blinking = Tile.of(Tile.frameOf(0, pen.background(), pen.foreground()), false)
                .plus(plain);
        while (!finished) {
            paint(pen);
            pen.write(blinking);
            int lastKey = machine.keys().last();
            machine.frames().endDrawn(location);
            if (machine.clock().wouldWaitForEver()) {
                throw new ProgramEnd(Outcome.STOPPED);
            }
            machine.frames().begin();
            for (Keys.Stroke stroke : machine.keys().strokes()) {
                if (finished) {
                    lastKey = stroke.code();
                } else {
                    take(stroke);
                }
            }
            machine.keys().setLast(lastKey);
            TruffleSafepoint.poll(location);
        }
        paint(pen);
        pen.write(Tile.of(plain, pen.isTransparent()));
        return cancelled ? "" : text.toString();
    }

    private void take(Keys.Stroke stroke) {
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
    private void paint(Pen pen) {
        Tile space = Tile.of(Tile.frameOf(' ', pen.foreground(), pen.background()), pen.isTransparent());
        pen.plane().fill(left, pen.y(), longest + 1L, 1, space);
        pen.locate(left, pen.y());
        pen.type(text.toString(), pen.foreground(), pen.background(), false);
    }
}
