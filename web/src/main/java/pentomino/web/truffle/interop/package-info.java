/** Interop, for a context that has no foreign values. */
package pentomino.web.truffle.interop;
