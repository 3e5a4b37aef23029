package pentomino.tetromino.editor;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.console.Canvas;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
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
import pentomino.support.files.FileEntry;
import pentomino.support.words.Word;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.parser.Keywords;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.parser.Syntax;
import pentomino.tetromino.runtime.video.Palette;

/** Structures in an editor. */
final class StructureSupport implements FormSupport {
    private static final Pattern TOKEN = Pattern.compile("[^\\s\u00a0#]+");
    private static final Pattern NUMBERS = Pattern.compile("[-+0-9].*");

    @Override
    public Index index(Document document) {
        Syntax syntax = parse(document.program().source());
        List<Mention> mentions = new ArrayList<>();
        List<OutlineItem> outline = new ArrayList<>();
        for (Syntax.Statement statement : syntax.statements()) {
            if (statement instanceof Syntax.Use use) {
                Span name = new Span(
                        use.at().getCharIndex(),
                        use.at().getCharIndex() + use.name().length());
                mentions.add(new Mention(new Symbol(Symbol.Kind.STRUCTURE, use.name()), name, Mention.Role.READ));
                outline.add(new OutlineItem(use.name(), OutlineItem.Kind.FILE, Span.of(use.at()), name));
            }
        }
        syntax.inputs().forEach(input -> outline.add(itemOf("in ", input)));
        syntax.outputs().forEach(output -> outline.add(itemOf("out ", output)));
        outline.sort(Comparator.comparingInt(item -> item.span().start()));
        return new Index(mentions, outline, List.of());
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        Span typed = document.matchAt(TOKEN, offset).orElse(new Span(offset, offset));
        String before = document.lineBefore(typed.start());
        boolean startsStatement = before.isBlank() || (typed.start() < typed.end() && endsInNumbers(before));
        if (before.contains("#")
                || !startsStatement
                || NUMBERS.matcher(typed.in(document.text())).matches()) {
            return Expected.nothing(offset);
        }
        List<Completion> words = new ArrayList<>(Completion.allOf(Keywords.ALL));
        FormSupport.finder(document).names(SourceForm.STRUCTURE).stream()
                .filter(name -> !name.equals(document.stem()))
                .forEach(name -> words.add(Completion.of(new Symbol(Symbol.Kind.STRUCTURE, name))));
        return new Expected(typed, words, Set.of());
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        String before = document.lineBefore(
                document.matchAt(TOKEN, offset).map(Span::start).orElse(offset));
        List<String> tokens = statementIn(before);
        if (before.contains("#") || tokens.isEmpty()) {
            return Optional.empty();
        }
        int argument = tokens.size() - 1;
        Word word = wordOf(tokens.get(0));
        if (word != null) {
            int parameters = 3; // and the last two repeat
            return Optional.of(SignatureHelp.of(word, argument < parameters ? argument : 2 - argument % 2));
        }
        Word use = Word.of(
                tokens.get(0) + " x y", "Drops that structure's pieces, moved x columns to the right and y rows up.");
        return Optional.of(SignatureHelp.of(use, (int) tokens.stream()
                .filter(token -> NUMBERS.matcher(token).matches())
                .count()));
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset) {
        Span span = document.matchAt(TOKEN, offset).orElse(null);
        String before = span == null ? "#" : document.lineBefore(span.start());
        if (span == null || before.contains("#") || !(before.isBlank() || endsInNumbers(before))) {
            return Optional.empty();
        }
        String written = span.in(document.text());
        Word word = wordOf(written);
        if (word == null) {
            return document.index()
                    .mentionAt(offset)
                    .flatMap(use -> FormSupport.fileOf(document, use.symbol()))
                    .flatMap(file -> describe(span, written, file));
        }
        Piece piece = Piece.named(written);
        return Optional.of(
                piece == null ? Hover.of(span, word) : Hover.of(span, word).with(pictureOf(piece)));
    }

    private static Syntax parse(Source source) {
        return Parser.parse(source, Problems.collecting());
    }

    private static @Nullable Word wordOf(String written) {
        Piece piece = Piece.named(written);
        return Keywords.ALL.find(piece == null ? written : piece.mnemonic());
    }

    /** The tokens of the last statement in a line. A word after a number starts the next one. */
    private static List<String> statementIn(String line) {
        List<String> tokens = new ArrayList<>();
        boolean followsNumbers = false;
        for (Matcher token = TOKEN.matcher(line); token.find(); ) {
            boolean isNumbers = NUMBERS.matcher(token.group()).matches();
            if (followsNumbers && !isNumbers) {
                tokens.clear();
            }
            if (!isNumbers || !tokens.isEmpty()) {
                tokens.add(token.group());
            }
            followsNumbers = isNumbers;
        }
        return tokens;
    }

    private static boolean endsInNumbers(String line) {
        List<String> tokens = statementIn(line);
        return tokens.isEmpty()
                || NUMBERS.matcher(tokens.get(tokens.size() - 1)).matches();
    }

    private static OutlineItem itemOf(String directive, Syntax.Terminal terminal) {
        return new OutlineItem(
                directive + terminal.name(), OutlineItem.Kind.TERMINAL, Span.of(terminal.at()), Span.of(terminal.at()));
    }

    private static Optional<Hover> describe(Span span, String name, FileEntry file) {
        try {
            Syntax syntax = parse(file.read(TetrominoLanguage.ID).source());
            String nodes = Stream.concat(syntax.inputs().stream(), syntax.outputs().stream())
                    .map(terminal -> terminal.at().getCharacters().toString())
                    .collect(Collectors.joining("\n"));
            return Optional.of(new Hover(span, nodes, "The structure `" + name + "`.", Optional.empty()));
        } catch (IOException | SecurityException e) {
            return Optional.empty();
        }
    }

    /** The centre block, whose column a drop names, is lighter. */
    private static Picture pictureOf(Piece piece) {
        int top = IntStream.range(0, Piece.BLOCKS).map(piece::y).max().orElse(0);
        int colour = Palette.of(piece.type());
        return new Picture(piece.right() - piece.left() + 1, top - piece.bottom() + 1, Palette.EMPTY, (column, row) -> {
            int x = piece.left() + column;
            int y = top - row;
            return !piece.covers(x, y) ? Picture.EMPTY : x == 0 && y == 0 ? Canvas.mix(colour, 0xffffff, 0.5) : colour;
        });
    }
}
