/**
 * The part of Truffle's API that the languages reach, as a plain interpreter for one context and one thread. TeaVM takes
 * each class here in place of the one of the same name below {@code com.oracle.truffle.api}; any other compiles as it is.
 *
 * <p>Only a signature has to match, and one that is missing fails the engine's build by name.
 */
package pentomino.web.truffle;
