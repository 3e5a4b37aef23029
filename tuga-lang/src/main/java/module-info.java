/** Tuga. Hosts reach it through the polyglot API, and tools through its services. */
module pentomino.tuga {
    requires static info.picocli;
    requires org.graalvm.truffle;
    requires pentomino.support;

    opens pentomino.tuga.cli to
            info.picocli;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            pentomino.tuga.TugaLanguageProvider;
    provides pentomino.support.check.Checker with
            pentomino.tuga.TugaChecker;
    provides pentomino.support.editor.EditorSupport with
            pentomino.tuga.editor.TugaEditorSupport;
    provides pentomino.support.guide.Guide with
            pentomino.tuga.cli.TugaGuide;
}
