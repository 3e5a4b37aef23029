package pentomino.launcher.lsp;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.ColorInformation;
import org.eclipse.lsp4j.ColorPresentation;
import org.eclipse.lsp4j.ColorPresentationParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentColorParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import pentomino.support.editor.Completions;
import pentomino.support.editor.Editor;
import pentomino.support.editor.Mention;
import pentomino.support.editor.Rename;

/** The messages about one file. */
final class Documents implements TextDocumentService {
    private final Programs programs;
    private final ProblemPublisher problems;
    private ClientAbilities client = ClientAbilities.LEAST;

    Documents(Programs programs, ProblemPublisher problems) {
        this.programs = programs;
        this.problems = problems;
    }

    void serve(ClientAbilities abilities) {
        client = abilities;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        TextDocumentItem item = params.getTextDocument();
        programs.files().forgetListings();
        programs.open(item.getUri(), item.getLanguageId(), item.getVersion(), Objects.requireNonNull(item.getText()))
                .ifPresent(this::update);
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        programs.files()
                .openAt(params.getTextDocument().getUri())
                .ifPresent(
                        file -> update(file.edited(params.getTextDocument().getVersion(), params.getContentChanges())));
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        problems.diskChanged();
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        programs.files().openAt(params.getTextDocument().getUri()).ifPresent(file -> {
            programs.files().close(file);
            problems.changed(file);
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        String uri = params.getTextDocument().getUri();
        Range range = params.getRange();
        return CompletableFuture.completedFuture(
                programs.files().openAt(uri).map(problems::current).orElse(List.of()).stream()
                        .filter(problem -> range.getStart().getLine() < problem.line()
                                && problem.line() <= range.getEnd().getLine() + 1)
                        .flatMap(problem -> problem.fixes().stream()
                                .map(fix -> Either.<Command, CodeAction>forRight(Protocol.quickFix(uri, problem, fix))))
                        .toList());
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return at(params, (editor, offset) -> {
            Completions found = editor.completions(offset);
            String trigger =
                    params.getContext() == null ? null : params.getContext().getTriggerCharacter();
            if (trigger != null && !found.typed().in(editor.document().text()).contains(trigger)) {
                return Optional.empty(); // one language's sigil is another's operator
            }
            Range typed = Protocol.range(editor.document(), found.typed());
            return Optional.of(Either.forLeft(found.items().stream()
                    .map(item -> Protocol.completion(item, typed))
                    .toList()));
        });
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return at(params, (editor, offset) -> editor.signature(offset).map(Protocol::signatureHelp));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return at(
                params,
                (editor, offset) -> editor.hover(offset)
                        .map(hover -> Protocol.hover(editor.document(), hover, client.showsImages())));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return at(
                params,
                (editor, offset) -> editor.definition(offset).map(found -> Either.forLeft(List.of(location(found)))));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        programs.files().forgetListings();
        boolean withDefinition =
                params.getContext() == null || params.getContext().isIncludeDeclaration();
        return at(
                params,
                (editor, offset) -> Optional.of(editor.references(offset, withDefinition).stream()
                        .map(this::location)
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return at(
                params,
                (editor, offset) -> editor.mentionAt(offset)
                        .map(at -> editor.document().index().mentionsOf(at.symbol()).stream()
                                .map(mention -> new DocumentHighlight(
                                        Protocol.range(editor.document(), mention.span()),
                                        mention.role() == Mention.Role.READ
                                                ? DocumentHighlightKind.Read
                                                : DocumentHighlightKind.Write))
                                .toList()));
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return at(
                params,
                (editor, offset) -> Optional.of(Either3.forFirst(Protocol.range(
                        editor.document(), editor.renamableAt(offset).span()))));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        programs.files().forgetListings();
        return at(
                params,
                (editor, offset) ->
                        Optional.of(RenameEdit.of(editor.rename(offset, params.getNewName()), programs, client)));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return in(
                params.getTextDocument(),
                editor -> Optional.of(editor.outline().stream()
                        .map(item -> Protocol.symbol(editor.document(), item))
                        .flatMap(symbol -> client.nestsOutline()
                                ? Stream.of(Either.<SymbolInformation, DocumentSymbol>forRight(symbol))
                                : Protocol.flattened(
                                        symbol, params.getTextDocument().getUri()))
                        .toList()));
    }

    @Override
    public CompletableFuture<List<ColorInformation>> documentColor(DocumentColorParams params) {
        return in(
                params.getTextDocument(),
                editor -> Optional.of(editor.swatches().stream()
                        .map(swatch -> new ColorInformation(
                                Protocol.range(editor.document(), swatch.span()), Protocol.colour(swatch.rgb())))
                        .toList()));
    }

    @Override
    public CompletableFuture<List<ColorPresentation>> colorPresentation(ColorPresentationParams params) {
        return in(
                params.getTextDocument(),
                editor -> Optional.of(
                        editor.colourLiteral(Protocol.rgb(params.getColor())).map(ColorPresentation::new).stream()
                                .toList()));
    }

    private void update(OpenFile file) {
        programs.files().put(file);
        problems.changed(file);
    }

    private Location location(pentomino.support.editor.Location place) {
        return new Location(programs.uriOf(place.document()), Protocol.range(place.document(), place.span()));
    }

    private <T> CompletableFuture<T> at(
            TextDocumentPositionParams params, BiFunction<Editor, Integer, Optional<T>> question) {
        return in(
                params.getTextDocument(),
                editor ->
                        question.apply(editor, Protocol.offset(editor.document().lines(), params.getPosition())));
    }

    /** The answer is null if there is none, as for a file that is not open. */
    private <T> CompletableFuture<T> in(TextDocumentIdentifier file, Function<Editor, Optional<T>> question) {
        try {
            return CompletableFuture.completedFuture(programs.files()
                    .openAt(file.getUri())
                    .map(programs::editorOf)
                    .flatMap(question)
                    .orElse(null));
        } catch (Rename.Refused refused) {
            return CompletableFuture.failedFuture(new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.RequestFailed, refused.getMessage(), null)));
        }
    }
}
