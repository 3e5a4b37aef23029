/** PTML's values, which are all strings but are held as integers wherever they can be, and the limits on their size. */
package pentomino.ptml.runtime.values;
