/** The little of {@code java.lang.invoke} that generated nodes name. */
package pentomino.web.jdk.lang.invoke;
