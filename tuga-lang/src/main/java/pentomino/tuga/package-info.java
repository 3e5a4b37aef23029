/** Tuga. {@link TugaLanguage} runs programs through {@link TugaCompiler}, and {@link TugaChecker} checks them. */
package pentomino.tuga;
