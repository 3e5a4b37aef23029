/** Works out a structure's truth table in one pass, by dropping each piece for many settings of the inputs at once. */
package pentomino.tetromino.runtime.table;
