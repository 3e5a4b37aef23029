/** Turns a loop's rows into a few operations, such as a clear, a multiplication or a scan. It makes no node. */
package pentomino.tetriscript.optimizer;
