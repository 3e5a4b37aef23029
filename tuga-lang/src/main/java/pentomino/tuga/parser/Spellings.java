package pentomino.tuga.parser;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Words with meanings, of which the longest that fits is taken. */
public final class Spellings<T> {
    public record Match<T>(String spelling, T meaning) {}

    private final Map<Character, List<Match<T>>> byFirstCharacter = new HashMap<>();

    /** Of two equal spellings, the first stays. */
    public void add(String spelling, T meaning) {
        List<Match<T>> matches = byFirstCharacter.computeIfAbsent(spelling.charAt(0), _ -> new ArrayList<>());
        int place = 0;
        while (place < matches.size() && matches.get(place).spelling().length() >= spelling.length()) {
            place++;
        }
        matches.add(place, new Match<>(spelling, meaning));
    }

    /** The longest spelling that starts at the one index and ends by the other. */
    public @Nullable Match<T> longestAt(String text, int start, int end) {
        for (Match<T> match : byFirstCharacter.getOrDefault(text.charAt(start), List.of())) {
            if (start + match.spelling().length() <= end && text.startsWith(match.spelling(), start)) {
                return match;
            }
        }
        return null;
    }
}
