/**
 * CGL, the smallest of the languages and the one to read first. {@link CglLanguage} runs programs, and
 * {@link CglChecker} checks them.
 */
package pentomino.cgl;
