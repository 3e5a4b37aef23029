/**
 * Values as other languages see them. Machines take and give plain Java values, and {@link PlainValues} converts
 * them at the border.
 */
package pentomino.support.interop;
