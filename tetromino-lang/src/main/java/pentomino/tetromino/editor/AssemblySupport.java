package pentomino.tetromino.editor;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.Mention;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.Rename;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.Problems;
import pentomino.support.words.Word;
import pentomino.tetromino.check.assembly.Assembler;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.parser.assembly.AssemblyKeywords;
import pentomino.tetromino.parser.assembly.AssemblyLexer;
import pentomino.tetromino.parser.assembly.AssemblyParser;
import pentomino.tetromino.parser.assembly.AssemblySyntax;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Define;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Instruction;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Label;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Name;
import pentomino.tetromino.parser.assembly.AssemblySyntax.Reference;
import pentomino.tetromino.parser.assembly.Mnemonic;
import pentomino.tetromino.runtime.memorycode.Hex;

/** Assembly language in an editor. A name is one symbol in any letter case, spelt as it is first defined. */
final class AssemblySupport implements FormSupport {
    @Override
    public Index index(Document document) {
        AssemblySyntax syntax = AssemblyParser.parse(document.program().source(), Problems.collecting());
        Map<String, Symbol> symbols = new HashMap<>();
        List<Mention> mentions = new ArrayList<>();
        List<OutlineItem> outline = new ArrayList<>();
        for (AssemblySyntax.Statement statement : syntax.statements()) {
            if (statement instanceof Label label) {
                mentions.add(mention(label.name(), Symbol.Kind.LABEL, Mention.Role.DEFINITION, symbols));
            } else if (statement instanceof Define define) {
                Name name = define.name();
                mentions.add(mention(name, Symbol.Kind.CONSTANT, Mention.Role.DEFINITION, symbols));
                outline.add(new OutlineItem(
                        name.text(), OutlineItem.Kind.CONSTANT, Span.of(define.at()), Span.of(name.at())));
            }
        }
        outline.addAll(OutlineItem.ofLabels(document, mentions));
        outline.sort(Comparator.comparingInt(item -> item.nameSpan().start()));
        for (AssemblySyntax.Statement statement : syntax.statements()) {
            if (statement instanceof Instruction instruction && instruction.operand() instanceof Reference reference) {
                mentions.add(mention(reference.name(), Symbol.Kind.LABEL, Mention.Role.READ, symbols));
            }
        }
        return new Index(mentions, outline, List.of());
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        LinePlace place = LinePlace.of(document, offset).orElse(null);
        if (place == null) {
            return Expected.nothing(offset);
        } else if (signatureAt(place).isEmpty()) {
            return new Expected(place.token(), Completion.allOf(AssemblyKeywords.ALL), Set.of());
        }
        Mnemonic mnemonic = Mnemonic.named(place.back(1));
        if (mnemonic == null) {
            return Expected.nothing(offset);
        }
        Span name = document.index().mentionAt(offset).map(Mention::span).orElse(place.token());
        return new Expected(
                name,
                List.of(),
                mnemonic.size() == 2 ? Set.of(Symbol.Kind.CONSTANT) : Set.of(Symbol.Kind.CONSTANT, Symbol.Kind.LABEL));
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        return LinePlace.of(document, offset).flatMap(AssemblySupport::signatureAt);
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset) {
        Mention mention = document.index().mentionAt(offset).orElse(null);
        if (mention != null) {
            return valueOf(mention, document);
        }
        return LinePlace.of(document, offset)
                .map(LinePlace::token)
                .flatMap(token ->
                        Optional.ofNullable(wordOf(token.in(document.text()))).map(word -> Hover.of(token, word)));
    }

    @Override
    public String newName(Document document, Symbol symbol, String wanted) {
        if (AssemblyLexer.kindOf(wanted) != AssemblyLexer.Kind.REFERENCE) {
            throw new Rename.Refused("'" + wanted + "' would not be read as a name.");
        }
        if (symbol.name().equalsIgnoreCase("main") != wanted.equalsIgnoreCase("main")) {
            throw new Rename.Refused("The program starts at main, so that would move its start.");
        }
        for (Mention other : document.index().mentions()) {
            if (!other.symbol().equals(symbol) && other.symbol().name().equalsIgnoreCase(wanted)) {
                throw new Rename.Refused("The " + other.symbol().kind().noun() + " "
                        + other.symbol().name() + " exists already.");
            }
        }
        return wanted;
    }

    private static Mention mention(Name name, Symbol.Kind kindIfNew, Mention.Role role, Map<String, Symbol> symbols) {
        return new Mention(
                symbols.computeIfAbsent(name.key(), _ -> new Symbol(kindIfNew, name.text(), true)),
                Span.of(name.at()),
                role);
    }

    /** Of the word whose argument the cursor is at. */
    private static Optional<SignatureHelp> signatureAt(LinePlace place) {
        for (int argument = 0; argument < 2; argument++) {
            Word word = wordOf(place.back(argument + 1));
            if (word != null) {
                int which = argument;
                return Optional.of(SignatureHelp.of(word, argument))
                        .filter(help -> which < help.forms().get(0).parameters().size());
            }
        }
        return Optional.empty();
    }

    private static @Nullable Word wordOf(String written) {
        Mnemonic mnemonic = Mnemonic.named(written);
        return AssemblyKeywords.ALL.find(mnemonic == null ? written.toLowerCase(Locale.ROOT) : mnemonic.name());
    }

    private static Optional<Hover> valueOf(Mention mention, Document document) {
        Assembly assembly = Assembler.assemble(document.program().source(), Problems.collecting());
        return Optional.ofNullable(
                        assembly.symbols().get(mention.symbol().name().toUpperCase(Locale.ROOT)))
                .map(symbol -> new Hover(
                        mention.span(),
                        "",
                        "The " + (symbol.isLabel() ? "label" : "constant") + " `"
                                + symbol.name().text() + "` is `"
                                + Hex.digits(symbol.value(), 2 * symbol.width()) + "`, from line "
                                + symbol.name().at().getStartLine() + ".",
                        Optional.empty()));
    }
}
