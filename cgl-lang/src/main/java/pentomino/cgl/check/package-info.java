/** What is wrong with a CGL program that parses. It needs no machine and makes no node. */
package pentomino.cgl.check;
