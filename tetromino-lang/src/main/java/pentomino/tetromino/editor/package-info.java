/** What an editor shows of a TetrominoScript program. */
package pentomino.tetromino.editor;
