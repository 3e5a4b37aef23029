/** How the generated providers register their languages. */
package pentomino.web.truffle.provider;
