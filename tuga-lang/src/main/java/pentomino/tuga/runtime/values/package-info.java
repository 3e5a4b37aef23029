/**
 * Reals, complex numbers, lists and strings as a calculator has them. These are plain functions, which the checker
 * uses too.
 */
package pentomino.tuga.runtime.values;
