package pentomino.support.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The changes that give a symbol another name.
 *
 * @param places where to write the name
 * @param file the file that must take the name too, keeping its folder and its extension
 */
public record Rename(String name, List<Location> places, Optional<Document> file) {
    /** Says why not, in a sentence for the user. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;

        public Refused(String reason) {
            super(reason);
        }
    }

    /** The symbol that the language reads once the name is in place. So only the parser needs to know what a name may be. */
    static Symbol readBack(Symbol symbol, String name, Map<Document, List<Mention>> places) {
        Symbol renamed = symbol;
        for (Map.Entry<Document, List<Mention>> entry : places.entrySet()) {
            Document before = entry.getKey();
            StringBuilder text = new StringBuilder();
            List<Span> spans = new ArrayList<>();
            int copied = 0;
            for (Mention mention : entry.getValue()) {
                text.append(before.text(), copied, mention.span().start());
                spans.add(new Span(text.length(), text.length() + name.length()));
                text.append(name);
                copied = mention.span().end();
            }
            List<Mention> after =
                    before.with(text + before.text().substring(copied)).index().mentions();
            Map<Span, Symbol> read = new HashMap<>();
            after.forEach(mention -> read.put(mention.span(), mention.symbol()));
            for (Span span : spans) {
                Symbol found = read.get(span);
                if (found == null
                        || found.kind() != symbol.kind()
                        || after.size() != before.index().mentions().size()) {
                    throw new Refused("'" + name + "' cannot be the name of this "
                            + symbol.kind().noun() + ".");
                }
                renamed = found;
            }
        }
        return renamed;
    }
}
