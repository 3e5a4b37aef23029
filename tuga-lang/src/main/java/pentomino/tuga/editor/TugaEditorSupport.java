package pentomino.tuga.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.Rename;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.support.words.Glossary;
import pentomino.support.words.Word;
import pentomino.tuga.TugaChecker;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.check.FileFinder;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.Token;
import pentomino.tuga.runtime.video.Palette;

/** Tuga in an editor. Files that call each other share their variables, and each has its own labels. */
public final class TugaEditorSupport extends EditorSupport {
    private static final Glossary<Word> WORDS = Builtins.words();
    private static final Pattern LETTERS = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}\\p{No}_]*");
    private static final Pattern LABEL = Pattern.compile("[\\p{L}\\p{Nd}\\p{No}_]+");

    public TugaEditorSupport() {
        super(new TugaChecker(), ".tuga");
    }

    @Override
    public Parts parts() {
        return Parts.CALLED;
    }

    @Override
    public Index index(Document document) {
        return new Indexer(document).index();
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        Span typed = document.matchAt(LETTERS, offset).orElse(new Span(offset, offset));
        if (document.lineBefore(typed.start()).isBlank()) {
            return new Expected(typed, Completion.allOf(Builtins.COMMANDS), Set.of());
        }
        OpenLine line = OpenLine.before(document, offset).orElse(null);
        if (line == null || line.isInString() || line.command().name().equals("LABEL")) {
            return Expected.nothing(offset);
        }
        CommandWord.Reading reading = line.command().reading();
        if (reading == CommandWord.Reading.LABEL
                || (reading == CommandWord.Reading.CODE_AND_LABEL && line.argument() > 0)) {
            return new Expected(document.matchAt(LABEL, offset).orElse(typed), List.of(), Set.of(Symbol.Kind.LABEL));
        }
        return reading == CommandWord.Reading.TEXT
                ? Expected.nothing(offset)
                : new Expected(typed, functions(), Set.of(Symbol.Kind.VARIABLE));
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        return OpenLine.before(document, offset).map(line -> line.signature(WORDS));
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset, List<Document> files) {
        List<Syntax.Line> lines = linesOf(document);
        int number = document.lines().lineOf(offset);
        if (number >= lines.size() || !(lines.get(number).content() instanceof Syntax.Instruction instruction)) {
            return Optional.empty();
        }
        Syntax.Line line = lines.get(number);
        Span command = Span.of(line.commandSection());
        if (offset < instruction.argumentStart()
                || instruction.argumentStart() == line.section().getCharEndIndex()) {
            return command.touches(offset)
                    ? Optional.of(
                            Hover.of(command, WORDS.get(instruction.command().name())))
                    : Optional.empty();
        }
        for (Token token : line.tokens(Builtins.VOCABULARY)) {
            boolean isFunction = token.kind() == Token.Kind.FUNCTION || token.kind() == Token.Kind.POSTFIX;
            Word word = isFunction && token.start() <= offset && offset < token.end() ? WORDS.find(token.text()) : null;
            if (word != null) {
                return Optional.of(Hover.of(new Span(token.start(), token.end()), word));
            }
        }
        return SpritePictures.of(line, document, files);
    }

    @Override
    public Optional<FileEntry> fileOf(Document user, Symbol symbol) {
        try {
            FileFinder finder = new FileFinder(user.program());
            String name = finder.find(FileFinder.checkedName(symbol.name()), true);
            return name.toLowerCase(Locale.ROOT).endsWith(".8xp") ? Optional.empty() : Optional.of(finder.file(name));
        } catch (ProgramError notFound) {
            return Optional.empty();
        }
    }

    @Override
    public String newName(Document document, Symbol symbol, String wanted) {
        if (symbol.kind() == Symbol.Kind.VARIABLE) {
            Token.Kind kind = OpenLine.tokensOf(symbol.name()).get(0).kind();
            if (OpenLine.tokensOf(wanted).stream()
                    .findFirst()
                    .filter(token -> token.kind() == kind)
                    .isEmpty()) {
                throw new Rename.Refused(
                        switch (kind) {
                            case LIST -> "A list is L₁ to L₆, or ʟ and up to five capitals.";
                            case STRING_VARIABLE -> "A string variable is Str0 to Str9.";
                            default -> "A variable is one capital letter, or θ.";
                        });
            }
        } else if ((symbol.name().matches("[0-9]+") || wanted.matches("[0-9]+"))
                && linesOf(document).stream().anyMatch(line -> line.label() instanceof Syntax.ComputedLabel)) {
            throw new Rename.Refused("This file computes labels, so its numbered ones must stay as they are.");
        }
        return wanted;
    }

    @Override
    public Optional<String> colourLiteral(int rgb) {
        return Optional.of(Integer.toString(Palette.rgb(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff)));
    }

    static List<Syntax.Line> linesOf(Document document) {
        return Builtins.parse(document.program().source()).lines();
    }

    /** Each under the first of its spellings that a keyboard has. */
    private static List<Completion> functions() {
        return Builtins.FUNCTIONS.words().stream()
                .flatMap(word -> word.names().stream()
                        .filter(name -> name.matches("[A-Za-z]\\w*\\(?"))
                        .limit(1)
                        .map(name -> Completion.of(name, word)))
                .toList();
    }
}
