/** TetrominoScript. Hosts reach it through the polyglot API, and tools through its services. */
module pentomino.tetromino {
    requires static info.picocli;
    requires org.graalvm.truffle;
    requires pentomino.support;

    opens pentomino.tetromino.cli to
            info.picocli;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            pentomino.tetromino.TetrominoLanguageProvider;
    provides pentomino.support.check.Checker with
            pentomino.tetromino.TetrominoChecker;
    provides pentomino.support.cli.SearchPath with
            pentomino.tetromino.cli.TetrominoSearchPath;
    provides pentomino.support.editor.EditorSupport with
            pentomino.tetromino.editor.TetrominoEditorSupport;
    provides pentomino.support.guide.Guide with
            pentomino.tetromino.cli.TetrominoGuide;
}
