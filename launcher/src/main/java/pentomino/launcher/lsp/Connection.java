package pentomino.launcher.lsp;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.MessageIssue;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import pentomino.launcher.io.Shell;
import pentomino.support.check.ProgramSource;

/**
 * Serves one editor on a shell's standard streams. One thread does everything: it answers messages in their order, and checks
 * programs whenever none is waiting, so that a burst of edits costs one check.
 */
public final class Connection {
    /** LSP4J reports malformed messages and failed requests here. */
    private static final Logger LOG = Logger.getLogger("org.eclipse.lsp4j");

    private final InputStream in;
    private final Server server;
    private final RemoteEndpoint endpoint;
    private final StreamMessageProducer messages;

    private Connection(Shell shell, ProgramSource.OptionLookup options) {
        in = new BufferedInputStream(shell.in());
        server = new Server(new Programs(shell.workingFolder(), options));
        var methods = new LinkedHashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
        methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
        MessageJsonHandler json = new MessageJsonHandler(methods);
        endpoint =
                new RemoteEndpoint(new StreamMessageConsumer(shell.out(), json), ServiceEndpoints.toEndpoint(server));
        endpoint.setJsonHandler(json);
        messages = new StreamMessageProducer(in, json, this::reject) {
            /** The body of a message with no valid length is still unread, and runs into the next header. */
            @Override
            protected void parseHeader(String line, Headers headers) {
                super.parseHeader(line.substring(Math.max(0, line.lastIndexOf(CONTENT_LENGTH_HEADER))), headers);
            }

            @Override
            protected boolean handleMessage(InputStream input, Headers headers) throws IOException {
                try {
                    return super.handleMessage(input, headers) && afterMessage();
                } catch (StackOverflowError | OutOfMemoryError e) {
                    LOG.log(Level.SEVERE, "a message could not be handled", e);
                    return true;
                }
            }
        };
    }

    /** Returns the exit status, once the editor has said {@code exit} or closed the input. */
    public static int serve(Shell shell, ProgramSource.OptionLookup options) {
        Handler log = new StreamHandler(shell.err(), new SimpleFormatter()) {
            @Override
            public void publish(LogRecord entry) {
                super.publish(entry);
                flush();
            }
        };
        LOG.setUseParentHandlers(false);
        LOG.addHandler(log);
        try {
            Connection connection = new Connection(shell, options);
            connection.messages.listen(connection.endpoint);
            return connection.server.exitStatus();
        } finally {
            LOG.removeHandler(log);
        }
    }

    /** LSP4J would answer a malformed request without logging it. */
    private void reject(Message message, List<MessageIssue> issues) {
        if (message instanceof RequestMessage request) {
            LOG.warning("a malformed " + request.getMethod() + " request: "
                    + issues.stream().map(MessageIssue::getText).toList());
        }
        endpoint.handle(message, issues);
    }

    /** Returns whether to go on. */
    private boolean afterMessage() throws IOException {
        while (!server.hasExited() && server.problems().isStale() && in.available() == 0) {
            try {
                server.problems().checkNext(found -> endpoint.notify("textDocument/publishDiagnostics", found));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
                LOG.log(Level.SEVERE, "a program could not be checked", e);
            }
        }
        return !server.hasExited();
    }
}
