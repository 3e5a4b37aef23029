/** The endless field, and the pile that drops build on it. */
package pentomino.tetromino.runtime.field;
