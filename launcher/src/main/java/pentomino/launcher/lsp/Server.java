package pentomino.launcher.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The server's life, what it offers, and the workspace's folders. */
final class Server implements LanguageServer {
    private final Programs programs;
    private final ProblemPublisher problems;
    private final Documents documents;
    private boolean isShutDown;
    private boolean hasExited;

    Server(Programs programs) {
        this.programs = programs;
        this.problems = new ProblemPublisher(programs);
        this.documents = new Documents(programs, problems);
    }

    ProblemPublisher problems() {
        return problems;
    }

    boolean hasExited() {
        return hasExited;
    }

    /** As the protocol has it. */
    int exitStatus() {
        return isShutDown ? 0 : 1;
    }

    @Override
    @SuppressWarnings("deprecation") // older editors send only the root
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (params.getWorkspaceFolders() != null) {
            params.getWorkspaceFolders().forEach(folder -> programs.files().addFolder(folder.getUri()));
        } else if (params.getRootUri() != null) {
            programs.files().addFolder(params.getRootUri());
        }
        documents.serve(ClientAbilities.of(params));
        return completedFuture(new InitializeResult(capabilities(), new ServerInfo("pento")));
    }

    private static ServerCapabilities capabilities() {
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(sync);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "$", "~", "#", "@", "!")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of(" ", ",", "(", "{")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentSymbolProvider(true);
        offered.setColorProvider(true);
        return offered;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        return completedFuture(null);
    }

    @Override
    public void exit() {
        hasExited = true;
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceService() {
            @Override
            public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
                params.getEvent()
                        .getRemoved()
                        .forEach(folder -> programs.files().removeFolder(folder.getUri()));
                params.getEvent().getAdded().forEach(folder -> programs.files().addFolder(folder.getUri()));
                problems.diskChanged();
            }

            @Override
            public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
                problems.diskChanged();
            }

            @Override
            public void didChangeConfiguration(DidChangeConfigurationParams params) {
                // The options come from the command line.
            }
        };
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // Editors trace the messages themselves.
    }
}
