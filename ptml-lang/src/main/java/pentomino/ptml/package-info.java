/** PTML. {@link PtmlLanguage} runs programs through {@link PtmlCompiler}, and {@link PtmlChecker} checks them. */
package pentomino.ptml;
