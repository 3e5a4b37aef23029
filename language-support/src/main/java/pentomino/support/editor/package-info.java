/**
 * What an editor shows of a program: completion, hover, definitions and the rest. It is plain Java, with no protocol, context or
 * node. Start at {@link pentomino.support.editor.Editor}; each language supplies an {@link pentomino.support.editor.EditorSupport}.
 */
package pentomino.support.editor;
