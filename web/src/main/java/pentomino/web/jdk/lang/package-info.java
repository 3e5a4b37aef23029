/** Substitutes for {@code java.lang}. */
package pentomino.web.jdk.lang;
