/** Frames, which hold only arguments. */
package pentomino.web.truffle.frame;
