package pentomino.support.guide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fits the colours of a picture, each 0xRRGGBB, to a machine that has fewer. */
public final class Colours {
    private Colours() {}

    /** The different colours, the commonest first. Of two that are as common, the one met first comes first. */
    public static List<Integer> byCount(IntStream colours) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        colours.forEach(colour -> counts.merge(colour, 1, Integer::sum));
        return counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The index of the choice that is most like the colour. */
    public static int nearest(int colour, List<Integer> choices) {
        int best = 0;
        for (int i = 1; i < choices.size() && choices.get(best) != colour; i++) {
            if (distance(colour, choices.get(i)) < distance(colour, choices.get(best))) {
                best = i;
            }
        }
        return best;
    }

    /** As paint programs write it. */
    public static String name(int colour) {
        return "#%06X".formatted(colour);
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int difference = (one >> shift & 0xff) - (other >> shift & 0xff);
            sum += difference * difference;
        }
        return sum;
    }
}
