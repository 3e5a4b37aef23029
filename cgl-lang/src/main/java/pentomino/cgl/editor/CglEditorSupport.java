package pentomino.cgl.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.cgl.CglChecker;
import pentomino.cgl.parser.Keywords;
import pentomino.cgl.parser.Parser;
import pentomino.cgl.parser.Syntax;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.Mention;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.Picture;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.Problems;
import pentomino.support.words.Word;

/** CGL in an editor. A symbol's name has its sigil. */
public final class CglEditorSupport extends EditorSupport {
    private static final String NAME = "[\\p{L}\\p{Nd}_]";
    private static final Pattern WORD = Pattern.compile("[@!$#~]?" + NAME + "+|[@!$#~]");
    private static final Map<String, Symbol.Kind> BY_SIGIL =
            Map.of("$", Symbol.Kind.VARIABLE, "~", Symbol.Kind.STATE, "#", Symbol.Kind.SHAPE);
    private static final int BEHIND_SHAPE = 0x9aa39a;

    public CglEditorSupport() {
        super(new CglChecker(), ".cg");
    }

    @Override
    public Index index(Document document) {
        Syntax.Program program = parse(document);
        List<Mention> mentions = new ArrayList<>();
        for (Syntax.Mention mention : program.mentions()) {
            Span span = Span.of(mention.name().section());
            Symbol.Kind kind = BY_SIGIL.get(mention.sigil());
            if (kind != null && document.text().startsWith(mention.sigil(), span.start())) {
                Mention.Role setting = kind == Symbol.Kind.VARIABLE ? Mention.Role.WRITE : Mention.Role.DEFINITION;
                mentions.add(new Mention(
                        new Symbol(kind, mention.written()), span, mention.defines() ? setting : Mention.Role.READ));
            }
        }
        return new Index(mentions, outlineOf(program), List.of());
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        Span typed = document.matchAt(WORD, offset).orElse(new Span(offset, offset));
        String before = document.lineBefore(typed.start()).strip();
        String word = typed.in(document.text());
        boolean isInValue = before.lastIndexOf('[') > before.lastIndexOf(']');
        if (before.contains("//")
                || (!isInValue && (word.equals("#") || word.isEmpty()) && isInShape(document, offset))) {
            return Expected.nothing(offset);
        } else if (isInValue) {
            return new Expected(typed, wordsStartingWith("!"), Set.of(Symbol.Kind.VARIABLE));
        } else if (before.endsWith("display")) {
            return new Expected(typed, List.of(), Set.of(Symbol.Kind.SHAPE));
        } else if (before.endsWith("goto") || (before.isEmpty() && word.startsWith("~"))) {
            return new Expected(typed, List.of(), Set.of(Symbol.Kind.STATE));
        } else if (before.isEmpty() && !word.startsWith("#")) {
            List<Completion> words = new ArrayList<>(Completion.allOf(Keywords.ALL));
            words.removeAll(wordsStartingWith("!"));
            return new Expected(typed, words, Set.of(Symbol.Kind.VARIABLE));
        }
        String next = before.equals("}") ? "else" : before.endsWith("else") ? "if" : null;
        return next == null ? Expected.nothing(offset) : new Expected(typed, wordsStartingWith(next), Set.of());
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        String before = document.lineBefore(offset).stripLeading().replaceFirst("^\\}?\\s*else\\s+", "");
        Matcher first = WORD.matcher(before);
        Word word = first.lookingAt() && first.end() < before.length() ? Keywords.ALL.find(first.group()) : null;
        if (word == null || before.contains("//") || before.contains("{")) {
            return Optional.empty();
        }
        int argument = before.contains(",") ? 2 : before.contains("@") ? 1 : 0;
        return Optional.of(SignatureHelp.of(word, argument));
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset, List<Document> files) {
        Span span = document.matchAt(WORD, offset).orElse(null);
        if (span == null || document.lineBefore(span.start()).contains("//")) {
            return Optional.empty();
        }
        String written = span.in(document.text());
        if (!written.startsWith("#")) {
            return Optional.ofNullable(Keywords.ALL.find(written)).map(word -> Hover.of(span, word));
        }
        return Optional.ofNullable(parse(document).shapes().get(written.substring(1)))
                .map(shape -> describe(span, written, shape.rows()));
    }

    @Override
    public String newName(Document document, Symbol symbol, String wanted) {
        String sigil = symbol.name().substring(0, 1);
        return wanted.startsWith(sigil) ? wanted : sigil + wanted;
    }

    private static Syntax.Program parse(Document document) {
        return Parser.parse(document.program().source(), Problems.collecting());
    }

    private static boolean isInShape(Document document, int offset) {
        return document.index().outline().stream()
                .anyMatch(item ->
                        item.kind() == OutlineItem.Kind.DATA && item.span().touches(offset));
    }

    private static List<Completion> wordsStartingWith(String start) {
        return Completion.allOf(Keywords.ALL).stream()
                .filter(word -> word.label().startsWith(start))
                .toList();
    }

    private static List<OutlineItem> outlineOf(Syntax.Program program) {
        List<OutlineItem> items = new ArrayList<>();
        program.shapes().forEach((name, shape) -> {
            Span span = Span.of(shape.section());
            items.add(new OutlineItem(
                    "#" + name, OutlineItem.Kind.DATA, span, new Span(span.start(), span.start() + 1 + name.length())));
        });
        program.states().forEach((name, state) -> {
            List<OutlineItem> handlers = new ArrayList<>();
            state.handlers()
                    .forEach((button, block) ->
                            handlers.add(itemOf("@" + button, OutlineItem.Kind.HANDLER, block, List.of())));
            handlers.sort(Comparator.comparingInt(item -> item.span().start()));
            items.add(itemOf("~" + name, OutlineItem.Kind.ROUTINE, state.body(), handlers));
        });
        items.sort(Comparator.comparingInt(item -> item.span().start()));
        return items;
    }

    private static OutlineItem itemOf(
            String name, OutlineItem.Kind kind, Syntax.Block block, List<OutlineItem> children) {
        return new OutlineItem(name, kind, Span.of(block.section()), Span.of(block.header()), children);
    }

    private static Hover describe(Span span, String name, List<String> rows) {
        int width = rows.stream().mapToInt(String::length).max().orElse(0);
        Picture picture = new Picture(width, rows.size(), BEHIND_SHAPE, (x, y) -> {
            char pixel = x < rows.get(y).length() ? rows.get(y).charAt(x) : '.';
            return pixel == '#' ? 0 : pixel == '+' ? 0xffffff : Picture.EMPTY;
        });
        return new Hover(
                span,
                "",
                "The shape `" + name + "`, " + width + " by " + rows.size() + " pixels.",
                Optional.of(picture));
    }
}
