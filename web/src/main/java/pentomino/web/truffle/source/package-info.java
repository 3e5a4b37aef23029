/** Source texts, and positions in them. */
package pentomino.web.truffle.source;
