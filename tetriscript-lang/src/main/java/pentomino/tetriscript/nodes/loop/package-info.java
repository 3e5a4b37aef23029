/** The nodes of optimised loops. A heavy loop is a call target of its own, which keeps compilations small. */
package pentomino.tetriscript.nodes.loop;
