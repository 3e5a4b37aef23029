/** Libraries, with no dispatch. */
package pentomino.web.truffle.library;
