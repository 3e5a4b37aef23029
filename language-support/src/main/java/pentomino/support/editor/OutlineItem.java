package pentomino.support.editor;

import java.util.ArrayList;
import java.util.List;

/** An entry of a file's outline, which covers one span and is named by another within it. */
public record OutlineItem(String name, Kind kind, Span span, Span nameSpan, List<OutlineItem> children) {
    public enum Kind {
        /** A state, or the lines from a label on. */
        ROUTINE,
        HANDLER,
        LOOP,
        CONSTANT,
        /** A shape, a sprite or an array. */
        DATA,
        /** An input or an output. */
        TERMINAL,
        FILE
    }

    public OutlineItem(String name, Kind kind, Span span, Span nameSpan) {
        this(name, kind, span, nameSpan, List.of());
    }

    /** An item for each label, in order, which reaches to the line before the next one. */
    public static List<OutlineItem> ofLabels(Document document, List<Mention> mentions) {
        List<Mention> labels = mentions.stream()
                .filter(mention ->
                        mention.symbol().kind() == Symbol.Kind.LABEL && mention.role() == Mention.Role.DEFINITION)
                .toList();
        List<OutlineItem> items = new ArrayList<>();
        for (int i = 0; i < labels.size(); i++) {
            Span name = labels.get(i).span();
            int end = i + 1 == labels.size()
                    ? document.text().length()
                    : document.lineAround(
                                    document.lineAround(labels.get(i + 1).span().start())
                                                    .start()
                                            - 1)
                            .end();
            Span span = new Span(document.lineAround(name.start()).start(), Math.max(end, name.end()));
            items.add(new OutlineItem(labels.get(i).symbol().name(), Kind.ROUTINE, span, name));
        }
        return items;
    }
}
