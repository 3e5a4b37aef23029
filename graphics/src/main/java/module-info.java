/**
 * The console and its window. Two of libGDX's jars share a package, so libGDX cannot be modules: it stays on the class
 * path, which {@code WindowHost} lets this module read.
 */
@SuppressWarnings("module") // the modules that are exported to are compiled after this one
module pentomino.graphics {
    requires static transitive org.jspecify;

    exports pentomino.console;
    exports pentomino.console.record to
            pentomino.launcher;
    exports pentomino.window to
            pentomino.launcher,
            pentomino.support;
}
