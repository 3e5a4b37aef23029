/** The root of a program, and the builder that turns optimised operations into nodes. */
package pentomino.tetriscript.nodes;
