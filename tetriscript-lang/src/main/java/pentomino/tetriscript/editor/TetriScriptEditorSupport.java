package pentomino.tetriscript.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pentomino.support.check.ProgramSource;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.Lines;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.Picture;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.errors.Problems;
import pentomino.support.words.Word;
import pentomino.tetriscript.TetriScriptChecker;
import pentomino.tetriscript.TetriScriptOptions;
import pentomino.tetriscript.field.Colour;
import pentomino.tetriscript.field.Piece;
import pentomino.tetriscript.field.Triplet;
import pentomino.tetriscript.parser.Instruction;
import pentomino.tetriscript.parser.Keywords;
import pentomino.tetriscript.parser.Parser;
import pentomino.tetriscript.parser.RowStream;
import pentomino.tetriscript.parser.RowTable;
import pentomino.tetriscript.runtime.video.Palette;

/** TetriScript in an editor. It has no names, so its outline is its loops. */
public final class TetriScriptEditorSupport extends EditorSupport {
    private static final int DEEPEST_OUTLINE = 20;
    private static final int BEHIND_PIECE = 0x12141f;
    private static final Pattern START_OF_LINE = Pattern.compile("^\\s*[A-Za-z]*[+-]?");
    private static final Word DROP = new Word(
            List.of(""),
            List.of(),
            List.of("COLOUR SHAPE ROTATION COLUMN"),
            "Drops a piece, turned clockwise 0 to 3 times, with its left edge in that column.");
    private static final Word ROW = new Word(
            List.of(""),
            List.of(),
            List.of("FIRST SECOND THIRD"),
            "Lists a row by its first three colours, which are an instruction.");

    public TetriScriptEditorSupport() {
        super(new TetriScriptChecker(), ".tsc", ".b", ".bf");
    }

    @Override
    public Index index(Document document) {
        RowStream stream = play(document);
        return new Index(List.of(), loops(stream, 0, stream.rows().size(), DEEPEST_OUTLINE), List.of());
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        Span typed = document.matchAt(START_OF_LINE, offset).orElse(null);
        if (typed == null || isBrainfuck(document)) {
            return Expected.nothing(offset);
        }
        Word form = formOf(document, offset).orElse(null);
        List<Completion> words = new ArrayList<>();
        for (Colour colour : ROW.equals(form) ? List.<Colour>of() : Colour.ALL) {
            String start = colour.letter() + " " + colour.shape();
            words.add(new Completion(start, start + " ", nameOf(colour), DROP.help(), Optional.empty()));
        }
        for (Instruction instruction : DROP.equals(form) ? List.<Instruction>of() : Instruction.ALL) {
            String row = instruction.triplet().toString();
            words.add(new Completion(
                    instruction.mnemonic(), row, row, wordOf(instruction).help(), Optional.empty()));
        }
        int length = typed.in(document.text()).stripLeading().length();
        return new Expected(new Span(Math.min(offset, typed.end() - length), typed.end()), words, Set.of());
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        String before = document.lineBefore(offset);
        return isBrainfuck(document) || before.contains(";") || before.isBlank()
                ? Optional.empty()
                : Optional.of(SignatureHelp.of(
                        formOf(document, offset).orElse(DROP),
                        wordsOf(before + "x").size() - 1));
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset, List<Document> files) {
        if (isBrainfuck(document)) {
            return Instruction.ALL.stream()
                    .filter(each ->
                            !each.brainfuck().isEmpty() && document.text().startsWith(each.brainfuck(), offset))
                    .findFirst()
                    .map(each -> describe(new Span(offset, offset + 1), each));
        }
        Span line = document.lineAround(offset);
        String code = line.in(document.text()).split(";", -1)[0].stripTrailing();
        Span span = new Span(line.start() + code.length() - code.stripLeading().length(), line.start() + code.length());
        String letters = String.join(" ", wordsOf(code)).toUpperCase(Locale.ROOT);
        String colour = "[" + Colour.LETTERS + "]";
        if (!span.touches(offset)) {
            return Optional.empty();
        } else if (letters.matches(colour + " " + colour + " " + colour)) {
            return Optional.ofNullable(Instruction.of(Triplet.of(letters))).map(each -> describe(span, each));
        } else if (letters.matches(colour + " [" + Colour.SHAPES + "] [0-3]( .*)?")) {
            Piece piece = Piece.of(Colour.ALL.get(Colour.SHAPES.indexOf(letters.charAt(2))), letters.charAt(4) - '0');
            return Optional.of(
                    describe(span, piece, clearedBy(document, document.lines().lineOf(offset) + 1)));
        }
        return Optional.empty();
    }

    private static RowStream play(Document document) {
        ProgramSource program = document.program();
        return Parser.parse(
                program.source(), TetriScriptOptions.fieldSize(program.options()), () -> {}, Problems.collecting());
    }

    private static boolean isBrainfuck(Document document) {
        return document.path().toLowerCase(Locale.ROOT).matches("(?s).*\\.bf?");
    }

    private static List<String> wordsOf(String line) {
        String code = line.split(";", -1)[0].replace('\u00a0', ' ').strip();
        return code.isEmpty() ? List.of() : List.of(code.split("\\s+", -1));
    }

    /** Whether the file's other lines are drops or listed rows. */
    private static Optional<Word> formOf(Document document, int offset) {
        Lines lines = document.lines();
        return IntStream.range(0, lines.count())
                .filter(line -> line != lines.lineOf(offset))
                .map(line -> wordsOf(lines.span(line).in(document.text())).size())
                .filter(words -> words == Triplet.LENGTH || words == Triplet.LENGTH + 1)
                .mapToObj(words -> words == Triplet.LENGTH ? ROW : DROP)
                .findFirst();
    }

    private static List<OutlineItem> loops(RowStream stream, int from, int to, int levels) {
        RowTable rows = stream.rows();
        List<OutlineItem> items = new ArrayList<>();
        int row = from;
        while (levels > 0 && row < to) {
            if (rows.instruction(row) == Instruction.LOOP_START) {
                int end = Math.min(rows.partner(row), rows.size() - 1);
                items.add(new OutlineItem(
                        "loop at line " + rows.line(row),
                        OutlineItem.Kind.LOOP,
                        Span.of(stream.section(row, end)),
                        Span.of(stream.section(row)),
                        loops(stream, row + 1, end, levels - 1)));
                row = end;
            }
            row++;
        }
        return items;
    }

    private static List<String> clearedBy(Document document, int line) {
        RowTable rows = play(document).rows();
        return IntStream.range(0, rows.size())
                .filter(row -> rows.line(row) == line)
                .mapToObj(row -> "`" + rows.instruction(row).mnemonic() + "`")
                .toList();
    }

    private static Word wordOf(Instruction instruction) {
        return Keywords.ALL.get(instruction.mnemonic());
    }

    private static String nameOf(Colour colour) {
        return "the " + colour.name().toLowerCase(Locale.ROOT) + " " + colour.shape() + " piece";
    }

    private static Hover describe(Span span, Instruction instruction) {
        Triplet row = instruction.triplet();
        List<Colour> colours = List.of(row.first(), row.second(), row.third());
        return new Hover(
                span,
                row + " ; " + instruction.mnemonic(),
                wordOf(instruction).help(),
                Optional.of(new Picture(Triplet.LENGTH, 1, BEHIND_PIECE, (x, _) -> Palette.of(colours.get(x)))));
    }

    private static Hover describe(Span span, Piece piece, List<String> cleared) {
        Picture picture = new Picture(piece.width(), piece.height(), BEHIND_PIECE, (x, y) -> {
            int level = piece.height() - 1 - y;
            return piece.lowest(x) <= level && level <= piece.highest(x) ? Palette.of(piece.colour()) : Picture.EMPTY;
        });
        String help = "Drops " + nameOf(piece.colour()) + " in rotation " + piece.rotation() + "."
                + (cleared.isEmpty() ? "" : " It clears " + String.join(" and ", cleared) + ".");
        return new Hover(span, "", help, Optional.of(picture));
    }
}
