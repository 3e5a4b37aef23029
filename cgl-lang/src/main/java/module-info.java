/** CGL. Hosts reach it through the polyglot API, and tools through its services. */
module pentomino.cgl {
    requires org.graalvm.truffle;
    requires pentomino.support;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            pentomino.cgl.CglLanguageProvider;
    provides pentomino.support.check.Checker with
            pentomino.cgl.CglChecker;
    provides pentomino.support.editor.EditorSupport with
            pentomino.cgl.editor.CglEditorSupport;
    provides pentomino.support.guide.Guide with
            pentomino.cgl.cli.CglGuide;
}
