/** TetriScript. Hosts reach it through the polyglot API, and tools through its services. */
module pentomino.tetriscript {
    requires static info.picocli;
    requires org.graalvm.truffle;
    requires pentomino.support;

    opens pentomino.tetriscript.cli to
            info.picocli;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            pentomino.tetriscript.TetriScriptLanguageProvider;
    provides pentomino.support.check.Checker with
            pentomino.tetriscript.TetriScriptChecker;
    provides pentomino.support.editor.EditorSupport with
            pentomino.tetriscript.editor.TetriScriptEditorSupport;
    provides pentomino.support.guide.Guide with
            pentomino.tetriscript.cli.TetriScriptGuide;
}
