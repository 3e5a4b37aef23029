/** Gives the names of an assembly program their values, which makes its binary, and finds what is wrong or doubtful in them. */
package pentomino.tetromino.check.assembly;
