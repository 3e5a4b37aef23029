/**
 * What two or more languages need, and the Java facade. A host requires this module and uses {@link pentomino.embed};
 * the languages on the module path are found as services.
 */
@SuppressWarnings("module") // the modules that are exported to are compiled after this one
module pentomino.support {
    requires transitive org.graalvm.polyglot;
    requires transitive pentomino.graphics;
    requires org.graalvm.truffle;

    exports pentomino.embed;
    exports pentomino.support to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.check to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.cli to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.console to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.debugger to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.editor to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.errors to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.files to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.guide to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.interop to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.nodes to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.nodes.controlflow to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.nodes.fastpath to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tuga;
    exports pentomino.support.runtime to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.text to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;
    exports pentomino.support.words to
            pentomino.cgl,
            pentomino.ptml,
            pentomino.tetriscript,
            pentomino.tetromino,
            pentomino.tuga,
            pentomino.launcher;

    provides com.oracle.truffle.api.provider.TruffleLanguageProvider with
            pentomino.support.console.ConsoleLanguageProvider;
    provides com.oracle.truffle.api.instrumentation.provider.TruffleInstrumentProvider with
            pentomino.support.console.ConsoleInstrumentProvider;
}
