package pentomino.ptml.editor;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.ptml.check.Signature;
import pentomino.ptml.parser.Argument;
import pentomino.ptml.parser.Line;
import pentomino.support.editor.Document;
import pentomino.support.editor.Index;
import pentomino.support.editor.Mention;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.Span;
import pentomino.support.editor.Swatch;
import pentomino.support.editor.Symbol;

/** Finds a file's names, outline and colours. */
final class Indexer {
    /** A string may be printed from a variable, so these count in every string. */
    private static final Pattern VALUE_ESCAPE = Pattern.compile("(?<!\\\\)\\{%([^{}\\\\]+)\\}");

    private static final Set<String> DEFINING = Set.of("DEF", "ARR.NEW", "BUF.NEW", "TILE.STORE");
    private static final Set<String> FILLING_AN_ARRAY = Set.of("STR.SPLIT", "BLOAD");
    private static final int WHITE = 0xffffff;

    private final Document document;
    private final List<Mention> mentions = new ArrayList<>();
    private final List<OutlineItem> declarations = new ArrayList<>();
    private final List<Swatch> swatches = new ArrayList<>();
    private final Map<String, Swatch> constants = new HashMap<>();
    private final Set<String> colourNames = new LinkedHashSet<>();

    Indexer(Document document) {
        this.document = document;
    }

    static boolean takesNames(String command) {
        return !command.equals("DATA") && !command.equals("WINDOW") && !command.equals("INCL");
    }

    /** What a plain name stands for as one of a command's arguments. */
    static Symbol.Kind kindOf(Signature signature, int argument) {
        return switch (signature.kind(argument)) {
            case VALUE, VARIABLE -> Symbol.Kind.VARIABLE;
            case ARRAY, ELEMENT -> Symbol.Kind.ARRAY;
            case LABEL -> Symbol.Kind.LABEL;
            case NAME -> signature.word().name().startsWith("BUF.") ? Symbol.Kind.BUFFER : Symbol.Kind.TILE;
        };
    }

    Index index() {
        for (Line line : PtmlEditorSupport.linesOf(document)) {
            switch (line) {
                case Line.Label label -> add(Symbol.Kind.LABEL, Span.of(label.nameSection()), Mention.Role.DEFINITION);
                case Line.Include include -> include(include);
                case Line.Statement statement -> statement(statement);
            }
        }
        colourNames.stream().filter(constants::containsKey).map(constants::get).forEach(swatches::add);
        return new Index(mentions, outline(), swatches);
    }

    /** A declaration goes under the label that it follows. */
    private List<OutlineItem> outline() {
        List<OutlineItem> outline = new ArrayList<>();
        int next = 0;
        for (OutlineItem label : OutlineItem.ofLabels(document, mentions)) {
            List<OutlineItem> children = new ArrayList<>();
            for (;
                    next < declarations.size()
                            && declarations.get(next).span().start()
                                    < label.span().end();
                    next++) {
                OutlineItem declaration = declarations.get(next);
                (declaration.span().start() < label.span().start() ? outline : children).add(declaration);
            }
            outline.add(new OutlineItem(label.name(), label.kind(), label.span(), label.nameSpan(), children));
        }
        outline.addAll(declarations.subList(next, declarations.size()));
        return outline;
    }

    private void include(Line.Include include) {
        Span span = Span.of(include.pathSection());
        if (!include.path().isEmpty()) {
            mentions.add(new Mention(new Symbol(Symbol.Kind.FILE, include.path()), span, Mention.Role.READ));
            declarations.add(new OutlineItem(include.path(), OutlineItem.Kind.FILE, Span.of(include.section()), span));
        }
    }

    private void statement(Line.Statement line) {
        if (line.arguments().isEmpty()) {
            return;
        }
        Signature signature = PtmlEditorSupport.signatureOf(line.name()).orElse(null);
        List<SourceSection> sections = line.argumentSections();
        for (int i = 0; i < line.arguments().size(); i++) {
            Span span = Span.of(sections.get(i));
            Argument argument = line.arguments().get(i);
            if (argument instanceof Argument.Text && !line.name().equals("PRINTR")) {
                escapes(span);
            } else if (argument instanceof Argument.Element && takesNames(line.name())) {
                value(span);
            } else if (argument instanceof Argument.Name && takesNames(line.name())) {
                name(line, signature, i, span);
            }
        }
        if (line.arguments().size() == 2) {
            colour(line, Span.of(sections.get(0)), Span.of(sections.get(1)));
        }
    }

    private void name(Line.Statement line, @Nullable Signature signature, int argument, Span span) {
        if (signature == null) {
            value(span);
        } else if (argument == 0 && DEFINING.contains(line.name())) {
            add(kindOf(signature, argument), span, Mention.Role.DEFINITION);
            OutlineItem.Kind kind = line.name().equals("DEF") ? OutlineItem.Kind.CONSTANT : OutlineItem.Kind.DATA;
            declarations.add(new OutlineItem(span.in(document.text()), kind, Span.of(line.section()), span));
        } else {
            Signature.Kind kind = signature.kind(argument);
            boolean isSet = kind == Signature.Kind.VARIABLE
                    || (kind == Signature.Kind.ARRAY && FILLING_AN_ARRAY.contains(line.name()));
            add(kindOf(signature, argument), span, isSet ? Mention.Role.WRITE : Mention.Role.READ);
        }
    }

    private void escapes(Span string) {
        for (Matcher escape = VALUE_ESCAPE.matcher(string.in(document.text())); escape.find(); ) {
            value(new Span(string.start() + escape.start(1), string.start() + escape.end(1)));
        }
    }

    /** A variable or an element. */
    private void value(Span span) {
        String written = span.in(document.text());
        int open = written.indexOf('[');
        if (open < 0) {
            add(Symbol.Kind.VARIABLE, span, Mention.Role.READ);
        } else if (written.endsWith("]")) {
            add(Symbol.Kind.ARRAY, new Span(span.start(), span.start() + open), Mention.Role.READ);
            if (Argument.isName(written.substring(open + 1, written.length() - 1))) {
                add(Symbol.Kind.VARIABLE, new Span(span.start() + open + 1, span.end() - 1), Mention.Role.READ);
            }
        }
    }

    /** A colour is a literal of PAL, or that of a constant which PAL takes. */
    private void colour(Line.Statement line, Span first, Span second) {
        boolean isPal = line.name().equals("PAL");
        if (line.arguments().get(1) instanceof Argument.Numeral(int rgb) && rgb >= 0 && rgb <= WHITE) {
            if (isPal) {
                swatches.add(new Swatch(second, rgb));
            } else if (line.name().equals("DEF")) {
                constants.putIfAbsent(first.in(document.text()), new Swatch(second, rgb));
            }
        } else if (isPal) {
            colourNames.add(second.in(document.text()));
        }
    }

    private void add(Symbol.Kind kind, Span span, Mention.Role role) {
        if (span.start() < span.end()) {
            mentions.add(new Mention(new Symbol(kind, span.in(document.text())), span, role));
        }
    }
}
