/** PTML. Hosts reach it through the polyglot API, and tools through its services. */
module pentomino.ptml {
    requires org.graalvm.truffle;
    requires pentomino.support;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            pentomino.ptml.PtmlLanguageProvider;
    provides pentomino.support.check.Checker with
            pentomino.ptml.PtmlChecker;
    provides pentomino.support.editor.EditorSupport with
            pentomino.ptml.editor.PtmlEditorSupport;
    provides pentomino.support.guide.Guide with
            pentomino.ptml.cli.PtmlGuide;
}
