/** What the playground's editor asks of the languages. It is compiled apart from the engine, so no exported game carries it. */
package pentomino.web.editor;
