/** Where IN reads and OUT writes. */
package pentomino.tetriscript.runtime.io;
