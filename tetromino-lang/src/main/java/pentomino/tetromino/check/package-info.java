/** What is wrong with a program that links. It needs no machine and makes no node. */
package pentomino.tetromino.check;
