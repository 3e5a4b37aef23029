package pentomino.support.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What one reading of a file finds. The mentions are in the order of the text. */
public record Index(List<Mention> mentions, List<OutlineItem> outline, List<Swatch> swatches) {
    public static final Index EMPTY = new Index(List.of(), List.of(), List.of());

    /** The mentions may come in any order, and more than once. */
    public Index {
        List<Mention> sorted = new ArrayList<>(mentions);
        sorted.sort(Comparator.comparingInt(mention -> mention.span().start()));
        List<Mention> apart = new ArrayList<>();
        for (Mention mention : sorted) {
            if (apart.isEmpty()
                    || apart.get(apart.size() - 1).span().end()
                            <= mention.span().start()) {
                apart.add(mention);
            }
        }
        mentions = apart;
    }

    /** Of two mentions that meet at a cursor, the one after it. */
    public Optional<Mention> mentionAt(int offset) {
        return mentions.stream()
                .filter(mention -> mention.span().touches(offset))
                .reduce((_, later) -> later);
    }

    public List<Mention> mentionsOf(Symbol symbol) {
        return mentions.stream()
                .filter(mention -> mention.symbol().equals(symbol))
                .toList();
    }
}
