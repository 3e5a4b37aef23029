/** The handheld's buttons, and the keys that press them. */
package pentomino.cgl.runtime.input;
