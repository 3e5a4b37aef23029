package pentomino.launcher.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.RenameFile;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import pentomino.support.editor.Document;
import pentomino.support.editor.Location;
import pentomino.support.editor.Rename;

/** A rename as one change of the workspace. */
final class RenameEdit {
    private RenameEdit() {}

    static WorkspaceEdit of(Rename rename, Programs programs, ClientAbilities client) {
        Map<Document, List<TextEdit>> edits = new LinkedHashMap<>();
        for (Location place : rename.places()) {
            edits.computeIfAbsent(place.document(), _ -> new ArrayList<>())
                    .add(new TextEdit(Protocol.range(place.document(), place.span()), rename.name()));
        }
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        edits.forEach((document, inIt) -> byUri.put(programs.uriOf(document), inIt));
        if (rename.file().isEmpty()) {
            return new WorkspaceEdit(byUri);
        }
        if (!client.renamesFiles()) {
            throw new Rename.Refused("This editor cannot rename files, and a structure's name is that of its file.");
        }
        List<Either<TextDocumentEdit, ResourceOperation>> changes = new ArrayList<>();
        byUri.forEach((uri, inIt) -> {
            Integer version =
                    programs.files().openAt(uri).map(OpenFile::version).orElse(null);
            changes.add(Either.forLeft(new TextDocumentEdit(new VersionedTextDocumentIdentifier(uri, version), inIt)));
        });
        Document file = rename.file().get();
        Path old = Path.of(file.path());
        Path renamed = old.resolveSibling(rename.name()
                + old.getFileName().toString().substring(file.stem().length()));
        changes.add(Either.forRight(
                new RenameFile(programs.uriOf(file), programs.files().uriOf(renamed))));
        return new WorkspaceEdit(changes);
    }
}
