package pentomino.ptml.runtime.video;

import com.oracle.truffle.api.TruffleSafepoint;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Numbers;

/** Follows the words of one DRAW command. */
public final class DrawCommand {
    private final Cursor cursor;
    private boolean penDown;

    private DrawCommand(Cursor cursor) {
        this.cursor = cursor;
    }

    public static void draw(Cursor cursor, String words) {
        if (words.isEmpty()) {
            return;
        }
        if (cursor.tile().isEmpty()) {
            cursor.tile().add(0, 0, 0);
        }
        DrawCommand command = new DrawCommand(cursor);
        Bytes.split(words, ' ', word -> command.follow(Bytes.trim(word)));
    }

    private void follow(String word) {
        TruffleSafepoint.poll(null);
        if (word.isEmpty()) {
            return;
        }
        char letter = Bytes.upper(word.charAt(0));
        int number = Numbers.ofEscape(word.substring(1));
        switch (letter) {
            case 'C' -> cursor.tile().change(0, Tile.Part.GLYPH, number);
            case 'F' -> cursor.tile().change(0, Tile.Part.FOREGROUND, number);
            case 'B' -> cursor.tile().change(0, Tile.Part.BACKGROUND, number);
            case 'X' -> cursor.locate(number, cursor.y());
            case 'Y' -> cursor.locate(cursor.x(), number);
            case 'P', 'M' -> {
                penDown = letter == 'P';
                cursor.put();
            }
            case 'R' -> go(1, 0, number);
            case 'L' -> go(-1, 0, number);
            case 'U' -> go(0, -1, number);
            case 'D' -> go(0, 1, number);
            default -> {} // the language ignores other words
        }
    }

    private void go(int dx, int dy, int steps) {
        if (penDown) {
            cursor.putLine(dx, dy, steps);
        } else {
            cursor.walk(dx, dy, steps);
        }
    }
}
