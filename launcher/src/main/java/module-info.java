/** The {@code pento} command. It knows the languages only as services. */
@SuppressWarnings("requires-automatic") // LSP4J has no module descriptors
module pentomino.launcher {
    requires com.google.gson;
    requires info.picocli;
    requires java.logging;
    requires org.eclipse.lsp4j;
    requires org.eclipse.lsp4j.jsonrpc;
    requires com.oracle.truffle.tools.profiler;
    requires org.graalvm.truffle;
    requires org.jline.reader;
    requires org.jline.terminal;
    requires pentomino.support;

    uses pentomino.support.check.Checker;
    uses pentomino.support.cli.SearchPath;
    uses pentomino.support.editor.EditorSupport;
    uses pentomino.support.guide.Guide;

    provides com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider with
            pentomino.launcher.profile.ProfileInstrumentProvider;
}
