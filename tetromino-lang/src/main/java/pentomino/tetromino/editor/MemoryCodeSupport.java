package pentomino.tetromino.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.Lines;
import pentomino.support.editor.Mention;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.Problems;
import pentomino.support.files.FileEntry;
import pentomino.support.words.Word;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.parser.TokenCursor;
import pentomino.tetromino.parser.memorycode.MemoryParser;
import pentomino.tetromino.parser.memorycode.MemorySyntax;

/** Memory code in an editor. Its names are files, as a structure's are. */
final class MemoryCodeSupport implements FormSupport {
    private static final int MOST_LINES_SHOWN = 12;

    @Override
    public Index index(Document document) {
        List<Mention> mentions = new ArrayList<>();
        List<OutlineItem> outline = new ArrayList<>();
        for (MemorySyntax.Use use : MemoryParser.parse(document.program().source(), Problems.collecting())
                .uses()) {
            Span name = Span.of(use.nameAt());
            mentions.add(new Mention(new Symbol(Symbol.Kind.STRUCTURE, use.name()), name, Mention.Role.READ));
            outline.add(
                    new OutlineItem(use.name() + " " + use.address(), OutlineItem.Kind.FILE, Span.of(use.at()), name));
        }
        return new Index(mentions, outline, List.of());
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        return LinePlace.of(document, offset)
                .filter(place -> !TokenCursor.isName(place.back(1)))
                .map(place -> new Expected(place.token(), components(document), Set.of()))
                .orElse(Expected.nothing(offset));
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        return LinePlace.of(document, offset)
                .map(place -> place.back(1))
                .filter(TokenCursor::isName)
                .map(name -> SignatureHelp.of(
                        Word.of(name + " address", "Applies it to the bytes from this decimal address up."), 0));
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset) {
        return document.index()
                .mentionAt(offset)
                .flatMap(use -> FormSupport.fileOf(document, use.symbol()).flatMap(file -> describe(use, file)));
    }

    private static List<Completion> components(Document document) {
        StructureFinder finder = FormSupport.finder(document);
        Set<String> programs = finder.names(SourceForm.MEMORY_CODE);
        Set<String> names = finder.names(SourceForm.STRUCTURE);
        names.addAll(programs);
        names.remove(document.stem());
        return names.stream()
                .map(name -> new Completion(
                        name,
                        name,
                        programs.contains(name) ? "program" : "structure",
                        "",
                        Optional.of(Symbol.Kind.STRUCTURE)))
                .toList();
    }

    /** The start of a file is where its author says what it does. */
    private static Optional<Hover> describe(Mention use, FileEntry file) {
        try {
            String text =
                    file.read(TetrominoLanguage.ID).source().getCharacters().toString();
            Lines lines = new Lines(text);
            String opening = text.substring(
                    0, lines.span(Math.min(lines.count(), MOST_LINES_SHOWN) - 1).end());
            String kind = SourceForm.of(file.path()) == SourceForm.MEMORY_CODE ? "program" : "function";
            return Optional.of(new Hover(
                    use.span(),
                    opening.strip(),
                    "The " + kind + " `" + use.symbol().name() + "`.",
                    Optional.empty()));
        } catch (IOException | SecurityException e) {
            return Optional.empty();
        }
    }
}
