package pentomino.launcher.lsp;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Color;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import pentomino.console.Png;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Document;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Lines;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Span;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Fix;

/** Puts answers in the protocol's terms. Its columns are UTF-16 units, which is what Java's strings count. */
final class Protocol {
    private static final double BRIGHTEST = 255;

    private Protocol() {}

    static int offset(Lines lines, Position position) {
        return lines.offsetOf(position.getLine(), position.getCharacter());
    }

    static Range range(Document document, Span span) {
        return new Range(position(document.lines(), span.start()), position(document.lines(), span.end()));
    }

    private static Position position(Lines lines, int offset) {
        int line = lines.lineOf(offset);
        Span span = lines.span(line);
        return new Position(line, Math.min(offset, span.end()) - span.start());
    }

    private static Range inLine(int lineFromOne, int start, int end) {
        return new Range(new Position(lineFromOne - 1, start), new Position(lineFromOne - 1, end));
    }

    static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic problem) {
        DiagnosticSeverity severity = switch (problem.severity()) {
            case Diagnostic.ERROR -> DiagnosticSeverity.Error;
            case Diagnostic.WARNING -> DiagnosticSeverity.Warning;
            default -> DiagnosticSeverity.Information;
        };
        String message = Stream.concat(Stream.of(problem.summary()), problem.notes().stream())
                .map(Diagnostic::printable)
                .collect(Collectors.joining("\n"));
        return new org.eclipse.lsp4j.Diagnostic(
                inLine(problem.line(), problem.offset(), problem.endOffset()), message, severity, "pento");
    }

    static CodeAction quickFix(String uri, Diagnostic problem, Fix fix) {
        TextEdit edit = new TextEdit(inLine(fix.line(), fix.offset(), fix.endOffset()), fix.replacement());
        CodeAction action = new CodeAction(fix.title());
        action.setKind(CodeActionKind.QuickFix);
        action.setDiagnostics(List.of(diagnostic(problem)));
        action.setIsPreferred(problem.fixes().size() == 1);
        action.setEdit(new WorkspaceEdit(Map.of(uri, List.of(edit))));
        return action;
    }

    static CompletionItem completion(Completion completion, Range typed) {
        CompletionItem item = new CompletionItem(completion.label());
        item.setKind(completion.symbol().map(Protocol::completionKind).orElse(CompletionItemKind.Keyword));
        item.setDetail(completion.detail());
        item.setTextEdit(Either.forLeft(new TextEdit(typed, completion.text())));
        if (!completion.help().isEmpty()) {
            item.setDocumentation(markdown(completion.help()));
        }
        return item;
    }

    private static CompletionItemKind completionKind(Symbol.Kind kind) {
        return switch (kind) {
            case VARIABLE, ARRAY -> CompletionItemKind.Variable;
            case CONSTANT -> CompletionItemKind.Constant;
            case LABEL, STATE -> CompletionItemKind.Function;
            case SHAPE, BUFFER, TILE -> CompletionItemKind.Struct;
            case STRUCTURE, FILE -> CompletionItemKind.File;
        };
    }

    static org.eclipse.lsp4j.SignatureHelp signatureHelp(SignatureHelp help) {
        List<SignatureInformation> forms = help.forms().stream()
                .map(form -> new SignatureInformation(
                        form.text(),
                        markdown(help.help()),
                        form.parameters().stream().map(Protocol::parameter).toList()))
                .toList();
        return new org.eclipse.lsp4j.SignatureHelp(forms, help.active(), help.argument());
    }

    private static ParameterInformation parameter(Span span) {
        ParameterInformation parameter = new ParameterInformation();
        parameter.setLabel(Tuple.two(span.start(), span.end()));
        return parameter;
    }

    static org.eclipse.lsp4j.Hover hover(Document document, Hover hover, boolean withImage) {
        List<String> parts = new ArrayList<>();
        if (!hover.code().isEmpty()) {
            parts.add(fenced(document.program().source().getLanguage(), hover.code()));
        }
        parts.add(hover.help());
        hover.picture()
                .ifPresent(picture -> parts.add(
                        withImage
                                ? "![picture](data:image/png;base64,"
                                        + Base64.getEncoder().encodeToString(Png.encode(picture.canvas())) + ")"
                                : fenced("text", picture.text())));
        return new org.eclipse.lsp4j.Hover(markdown(String.join("\n\n", parts)), range(document, hover.span()));
    }

    private static String fenced(String language, String code) {
        return "```" + language + "\n" + code + "\n```";
    }

    private static MarkupContent markdown(String text) {
        return new MarkupContent(MarkupKind.MARKDOWN, text);
    }

    static DocumentSymbol symbol(Document document, OutlineItem item) {
        SymbolKind kind = switch (item.kind()) {
            case ROUTINE -> SymbolKind.Function;
            case HANDLER -> SymbolKind.Event;
            case LOOP -> SymbolKind.Namespace;
            case CONSTANT -> SymbolKind.Constant;
            case DATA -> SymbolKind.Struct;
            case TERMINAL -> SymbolKind.Interface;
            case FILE -> SymbolKind.Module;
        };
        DocumentSymbol symbol =
                new DocumentSymbol(item.name(), kind, range(document, item.span()), range(document, item.nameSpan()));
        symbol.setChildren(
                item.children().stream().map(child -> symbol(document, child)).toList());
        return symbol;
    }

    @SuppressWarnings("deprecation") // but all that some editors understand
    static Stream<Either<SymbolInformation, DocumentSymbol>> flattened(DocumentSymbol symbol, String uri) {
        SymbolInformation flat =
                new SymbolInformation(symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()));
        return Stream.concat(
                Stream.of(Either.forLeft(flat)), symbol.getChildren().stream().flatMap(child -> flattened(child, uri)));
    }

    static Color colour(int rgb) {
        return new Color((rgb >> 16) / BRIGHTEST, (rgb >> 8 & 0xff) / BRIGHTEST, (rgb & 0xff) / BRIGHTEST, 1);
    }

    static int rgb(Color colour) {
        return level(colour.getRed()) << 16 | level(colour.getGreen()) << 8 | level(colour.getBlue());
    }

    private static int level(double share) {
        return Math.clamp(Math.round(share * BRIGHTEST), 0, 0xff);
    }
}
