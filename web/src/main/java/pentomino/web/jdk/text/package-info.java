/** Substitutes for {@code java.text}. */
package pentomino.web.jdk.text;
