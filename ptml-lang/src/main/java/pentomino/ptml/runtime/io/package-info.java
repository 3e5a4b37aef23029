/** The file and sound commands' side of the machine. */
package pentomino.ptml.runtime.io;
