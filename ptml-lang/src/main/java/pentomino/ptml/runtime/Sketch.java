package pentomino.ptml.runtime;

import com.oracle.truffle.api.TruffleSafepoint;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Numbers;

/** Follows the words of one DRAW command. */
public final class Sketch {
    private final Pen pen;
    private boolean down;

    private Sketch(Pen pen) {
        this.pen = pen;
    }

    public static void draw(Pen pen, String words) {
        if (words.isEmpty()) {
            return;
        }
        if (pen.tile().isEmpty()) {
            pen.tile().add(0, 0, 0);
        }
        Sketch sketch = new Sketch(pen);
        Bytes.split(words, ' ', word -> sketch.follow(Bytes.trim(word)));
    }

    private void follow(String word) {
        TruffleSafepoint.poll(null);
        if (word.isEmpty()) {
            return;
        }
        char letter = Bytes.upper(word.charAt(0));
        int number = Numbers.ofEscape(word.substring(1));
        switch (letter) {
            case 'C' -> pen.tile().change(0, Tile.Part.GLYPH, number);
            case 'F' -> pen.tile().change(0, Tile.Part.FOREGROUND, number);
            case 'B' -> pen.tile().change(0, Tile.Part.BACKGROUND, number);
            case 'X' -> pen.locate(number, pen.y());
            case 'Y' -> pen.locate(pen.x(), number);
            case 'P', 'M' -> {
                down = letter == 'P';
                pen.put();
            }
            case 'R' -> go(1, 0, number);
            case 'L' -> go(-1, 0, number);
            case 'U' -> go(0, -1, number);
            case 'D' -> go(0, 1, number);
            default -> {} // the language ignores other words
        }
    }

    private void go(int dx, int dy, int steps) {
        if (down) {
            pen.putLine(dx, dy, steps);
        } else {
            pen.walk(dx, dy, steps);
        }
    }
}
