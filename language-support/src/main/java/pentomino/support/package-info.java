/**
 * What the five languages do alike as Truffle languages. Start at {@link PentoLanguage}: evaluating a source
 * compiles it, loads a machine and gives a {@link ProgramObject}.
 */
package pentomino.support;
