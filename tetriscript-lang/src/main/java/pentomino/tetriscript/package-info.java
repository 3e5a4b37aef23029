/** TetriScript. {@link TetriScriptLanguage} runs programs, and {@link TetriScriptChecker} checks them. */
package pentomino.tetriscript;
