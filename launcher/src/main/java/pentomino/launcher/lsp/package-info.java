/** The Language Server Protocol, on Eclipse LSP4J. The answers come from {@link pentomino.support.editor}. */
package pentomino.launcher.lsp;
