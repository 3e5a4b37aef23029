package pentomino.launcher.lsp;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;

/**
 * What the editor at the other end can do.
 *
 * @param showsImages the protocol does not tell, so this is the initialization option {@code images}
 */
record ClientAbilities(boolean showsImages, boolean renamesFiles, boolean nestsOutline) {
    static final ClientAbilities LEAST = new ClientAbilities(false, false, false);

    static ClientAbilities of(InitializeParams params) {
        Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
        return new ClientAbilities(
                params.getInitializationOptions() instanceof JsonObject options
                        && new JsonPrimitive(true).equals(options.get("images")),
                client.map(ClientCapabilities::getWorkspace)
                        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
                        .map(WorkspaceEditCapabilities::getResourceOperations)
                        .filter(operations -> operations.contains(ResourceOperationKind.Rename))
                        .isPresent(),
                client.map(ClientCapabilities::getTextDocument)
                        .map(TextDocumentClientCapabilities::getDocumentSymbol)
                        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
                        .orElse(false));
    }
}
