package pentomino.ptml.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pentomino.ptml.PtmlChecker;
import pentomino.ptml.builtins.Builtins;
import pentomino.ptml.check.Signature;
import pentomino.ptml.parser.Line;
import pentomino.ptml.parser.Parser;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.Problems;
import pentomino.support.files.FileEntry;
import pentomino.support.words.Glossary;

/** PTML in an editor. */
public final class PtmlEditorSupport extends EditorSupport {
    private static final Glossary<? extends Signature.Holder> COMMANDS = Builtins.ALL;
    private static final Pattern NAME = Pattern.compile("[^\\s\u00a0,\\[\\]\"{}%]+");
    private static final Pattern COMMAND_AND_GAP = Pattern.compile("[\\s\u00a0]*([A-Za-z.]+)[\\s\u00a0]");
    private static final Pattern OPEN_ESCAPE = Pattern.compile("\\{%[^{}]*$");

    /** Where a cursor is among a command's arguments. */
    private record Place(Signature signature, int argument, String typed, boolean isQuoted) {}

    public PtmlEditorSupport() {
        super(new PtmlChecker(), ".ptm");
    }

    @Override
    public Parts parts() {
        return Parts.INCLUDED;
    }

    @Override
    public Index index(Document document) {
        return new Indexer(document).index();
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        Span typed = document.matchAt(NAME, offset).orElse(new Span(offset, offset));
        if (document.lineBefore(typed.start()).isBlank()) {
            return document.text().startsWith("#", typed.start())
                    ? Expected.nothing(offset)
                    : new Expected(typed, Completion.allOf(COMMANDS), Set.of());
        }
        return placeAt(document, offset)
                .map(place -> new Expected(typed, List.of(), symbolsAt(place)))
                .orElse(Expected.nothing(offset));
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        return placeAt(document, offset)
                .map(place -> SignatureHelp.of(place.signature().word(), place.argument()));
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset, List<Document> files) {
        for (Line line : linesOf(document)) {
            Span span = Span.of(line.section());
            if (span.touches(offset) && !(line instanceof Line.Label)) {
                Span name = document.matchAt(NAME, span.start()).orElse(span);
                if (name.touches(offset)) {
                    return signatureOf(name.in(document.text())).map(signature -> Hover.of(name, signature.word()));
                }
                return line instanceof Line.Statement statement
                        ? new Glyphs(files).hoverAt(document, statement, offset)
                        : Optional.empty();
            }
        }
        return Optional.empty();
    }

    @Override
    public Optional<FileEntry> fileOf(Document user, Symbol symbol) {
        try {
            return Optional.of(user.program().folder().resolve(symbol.name().replace('\\', '/')));
        } catch (IllegalArgumentException | SecurityException e) {
            return Optional.empty();
        }
    }

    @Override
    public Optional<String> colourLiteral(int rgb) {
        return Optional.of(
                "&h" + Integer.toHexString(0x1000000 | rgb).substring(1).toUpperCase(Locale.ROOT));
    }

    static List<Line> linesOf(Document document) {
        return Parser.parse(document.program().main(), Problems.collecting());
    }

    static Optional<Signature> signatureOf(String command) {
        Signature.Holder holder = COMMANDS.find(command.toUpperCase(Locale.ROOT));
        return holder == null ? Optional.empty() : Optional.of(holder.signature());
    }

    private static Set<Symbol.Kind> symbolsAt(Place place) {
        Set<Symbol.Kind> values = Set.of(Symbol.Kind.VARIABLE, Symbol.Kind.ARRAY);
        if (place.isQuoted()) {
            return OPEN_ESCAPE.matcher(place.typed()).find() ? values : Set.of();
        } else if (!Indexer.takesNames(place.signature().word().name())
                || place.typed().matches("\\s*[-+&'0-9].*")) {
            return Set.of();
        } else if (place.typed().contains("[")) {
            return Set.of(Symbol.Kind.VARIABLE);
        }
        return place.signature().kind(place.argument()) == Signature.Kind.VALUE
                ? values
                : Set.of(Indexer.kindOf(place.signature(), place.argument()));
    }

    /** The line is unfinished here, so its commas are counted and it is not parsed. */
    private static Optional<Place> placeAt(Document document, int offset) {
        String before = document.lineBefore(offset);
        Matcher command = COMMAND_AND_GAP.matcher(before);
        Signature signature =
                command.lookingAt() ? signatureOf(command.group(1)).orElse(null) : null;
        if (signature == null) {
            return Optional.empty();
        }
        int argument = 0;
        int start = command.end();
        boolean isQuoted = false;
        for (int i = start; i < before.length(); i++) {
            if (!isQuoted
                    && (before.startsWith("',", i) || before.startsWith("'\"", i))
                    && before.substring(start, i).isBlank()) {
                i++;
            } else if (before.charAt(i) == '"') {
                isQuoted = !isQuoted;
            } else if (!isQuoted && before.charAt(i) == ',') {
                argument++;
                start = i + 1;
            }
        }
        return Optional.of(new Place(signature, argument, before.substring(start), isQuoted));
    }
}
