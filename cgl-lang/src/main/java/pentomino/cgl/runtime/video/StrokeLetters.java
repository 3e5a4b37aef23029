package pentomino.cgl.runtime.video;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import pentomino.console.Canvas;

/** The few sans-serif letters of the buttons' labels, as pen strokes on a grid 20 high with the baseline at the bottom. */
final class StrokeLetters {
    private static final double PEN_RADIUS = 1.4;
    private static final int CAPITAL_HEIGHT = 20;
    private static final int SPACING = 6;

    /** Strokes are parted by a bar; each is a list of x,y points. */
    private static final Map<Character, String> STROKES = Map.ofEntries(
            Map.entry('X', "0,0 16,20|16,0 0,20"),
            Map.entry('Y', "0,0 8,11 16,0|8,11 8,20"),
            Map.entry('A', "0,20 8,0 16,20|3,14 13,14"),
            Map.entry('B', "0,0 0,20 9,20 12,19 14,16 14,13 12,11 9,10 0,10|0,0 8,0 11,1 13,4 13,6 11,9 8,10"),
            Map.entry('P', "0,20 0,0 8,0 11,1 13,4 13,7 11,10 8,11 0,11"),
            Map.entry('S', "13,3 11,1 8,0 5,0 2,1 0,4 1,7 4,9 10,11 13,14 13,17 11,19 8,20 5,20 2,19 0,17"),
            Map.entry('o', "5,6 2,7 0,11 0,15 2,19 5,20 7,20 10,19 12,15 12,11 10,7 7,6 5,6"),
            Map.entry('w', "0,6 4,20 8,7 12,20 16,6"),
            Map.entry('e', "0,13 12,13 12,11 10,7 7,6 5,6 2,7 0,11 0,15 2,19 5,20 8,20 11,18"),
            Map.entry('r', "0,6 0,20|0,11 2,8 4,6 7,6"),
            Map.entry('t', "3,2 3,17 4,19 6,20 8,20|0,6 8,6"),
            Map.entry('a', "1,8 4,6 8,6 10,7 11,10 11,20|11,12 4,13 1,14 0,17 1,19 4,20 8,19 11,16"));

    private StrokeLetters() {}

    static void draw(Canvas canvas, String text, double centreX, double centreY, int colour) {
        List<List<int[][]>> letters =
                text.chars().mapToObj(letter -> strokesOf((char) letter)).toList();
        double left =
                centreX - (letters.stream().mapToInt(StrokeLetters::advance).sum() - SPACING) / 2.0;
        double top = centreY - CAPITAL_HEIGHT / 2.0;
        for (List<int[][]> letter : letters) {
            for (int[][] points : letter) {
                for (int i = 1; i < points.length; i++) {
                    canvas.fillCapsule(
                            left + points[i - 1][0],
                            top + points[i - 1][1],
                            left + points[i][0],
                            top + points[i][1],
                            PEN_RADIUS,
                            colour);
                }
            }
            left += advance(letter);
        }
    }

    private static int advance(List<int[][]> letter) {
        return letter.stream()
                        .flatMap(Arrays::stream)
                        .mapToInt(point -> point[0])
                        .max()
                        .orElseThrow()
                + SPACING;
    }

    private static List<int[][]> strokesOf(char letter) {
        return Arrays.stream(Objects.requireNonNull(STROKES.get(letter)).split("\\|", -1))
                .map(stroke -> Arrays.stream(stroke.split(" ", -1))
                        .map(point -> Arrays.stream(point.split(",", -1))
                                .mapToInt(Integer::parseInt)
                                .toArray())
                        .toArray(int[][]::new))
                .toList();
    }
}
