/** Substitutes for {@code java.util.concurrent}, for one thread. */
package pentomino.web.jdk.util.concurrent;
