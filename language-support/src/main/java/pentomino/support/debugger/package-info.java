/** What a debugger sees and can evaluate, the same in every language. */
package pentomino.support.debugger;
