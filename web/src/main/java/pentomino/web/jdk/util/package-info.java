/** Substitutes for {@code java.util}. */
package pentomino.web.jdk.util;
