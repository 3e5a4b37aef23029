/** CGL text to a {@link Syntax} tree, by recursive descent. */
package pentomino.cgl.parser;
