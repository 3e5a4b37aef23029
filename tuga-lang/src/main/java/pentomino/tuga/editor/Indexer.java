package pentomino.tuga.editor;

import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pentomino.support.editor.Document;
import pentomino.support.editor.Index;
import pentomino.support.editor.Mention;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.Span;
import pentomino.support.editor.Swatch;
import pentomino.support.editor.Symbol;
import pentomino.tuga.builtins.Builtins;
import pentomino.tuga.check.Labels;
import pentomino.tuga.parser.ArgumentParser;
import pentomino.tuga.parser.CommandWord;
import pentomino.tuga.parser.Expression;
import pentomino.tuga.parser.Syntax;
import pentomino.tuga.parser.Token;
import pentomino.tuga.runtime.video.Palette;

/** Finds a file's labels, variables, called programs and colours. */
final class Indexer {
    private static final Set<Token.Kind> VARIABLES =
            Set.of(Token.Kind.VARIABLE, Token.Kind.LIST, Token.Kind.STRING_VARIABLE);
    private static final Set<String> SETTING_THE_FIRST =
            Set.of("STO", "ZERO", "INC", "DEC", "ANSLIST", "GETKEY", "DJNZ");
    private static final Set<String> SETTING_ALL = Set.of("POP", "PEEK");

    private final Document document;
    private final List<Mention> mentions = new ArrayList<>();
    private final List<Swatch> swatches = new ArrayList<>();

    Indexer(Document document) {
        this.document = document;
    }

    Index index() {
        for (Syntax.Line line : TugaEditorSupport.linesOf(document)) {
            if (line.content() instanceof Syntax.Instruction instruction) {
                label(line);
                variables(instruction.command().name(), line.tokens(Builtins.VOCABULARY), 0);
                if (line.isCommand("PROG") && instruction.argument() instanceof Syntax.Raw(String name)) {
                    Symbol program = new Symbol(Symbol.Kind.FILE, ArgumentParser.unquoted(name));
                    mentions.add(
                            new Mention(program, Span.of(line.from(instruction.argumentStart())), Mention.Role.READ));
                } else {
                    paletteOf(line)
                            .ifPresent(palette -> colours(
                                    line, palette, instruction.elements().size()));
                }
            } else if (line.content() instanceof Syntax.Fault) {
                faultyLine(line.section().getCharEndIndex());
            }
        }
        return new Index(mentions, OutlineItem.ofLabels(document, mentions), swatches);
    }

    private void label(Syntax.Line line) {
        Syntax.Label label = line.label();
        SourceSection section = line.labelSection();
        if (label != null
                && section != null
                && !(label instanceof Syntax.ComputedLabel)
                && !Labels.nameOf(label).isBlank()) {
            mentions.add(new Mention(
                    new Symbol(Symbol.Kind.LABEL, Labels.nameOf(label), true),
                    Span.of(section),
                    line.isCommand("LABEL") ? Mention.Role.DEFINITION : Mention.Role.READ));
        }
    }

    /** Its variables count as far as it can be read, or a rename would leave them behind. */
    private void faultyLine(int end) {
        OpenLine.before(document, end)
                .filter(line -> line.command().reading() == CommandWord.Reading.CODE)
                .ifPresent(line -> variables(
                        line.command().name(),
                        OpenLine.tokensOf(line.written()),
                        end - line.written().length()));
    }

    /** The tokens' places count from an offset. */
    private void variables(String command, List<Token> tokens, int offset) {
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (VARIABLES.contains(token.kind())) {
                boolean isFirst = i == 0 || (i == 1 && tokens.get(0).is("{"));
                boolean isSet = SETTING_ALL.contains(command)
                        || (isFirst && SETTING_THE_FIRST.contains(command))
                        || (i > 0 && tokens.get(i - 1).is("→"))
                        || (i > 1
                                && tokens.get(i - 2).is("→")
                                && tokens.get(i - 1).text().equals("dim("));
                mentions.add(new Mention(
                        new Symbol(Symbol.Kind.VARIABLE, token.text()),
                        new Span(offset + token.start(), offset + token.end()),
                        isSet ? Mention.Role.WRITE : Mention.Role.READ));
            }
        }
    }

    /** The palette that a DEFPAL of plain numbers makes. */
    static Optional<Palette> paletteOf(Syntax.Line line) {
        List<Expression> entries = line.isCommand("DEFPAL") && line.content() instanceof Syntax.Instruction instruction
                ? instruction.elements()
                : List.of();
        if (entries.isEmpty() || !entries.stream().allMatch(Expression.Real.class::isInstance)) {
            return Optional.empty();
        }
        Palette palette = new Palette();
        palette.define(entries.size(), i -> (int) ((Expression.Real) entries.get(i)).value());
        return Optional.of(palette);
    }

    private void colours(Syntax.Line line, Palette palette, int entries) {
        List<Token> numbers = line.tokens(Builtins.VOCABULARY).stream()
                .filter(token -> token.kind() == Token.Kind.NUMBER)
                .toList();
        for (int i = 0; numbers.size() == entries && i < Math.min(entries, Palette.SIZE); i++) {
            Token number = numbers.get(i);
            swatches.add(new Swatch(new Span(number.start(), number.end()), palette.shown(i, Palette.FULL_BRIGHTNESS)));
        }
    }
}
