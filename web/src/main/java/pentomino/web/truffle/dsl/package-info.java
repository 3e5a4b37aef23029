/** What the code that the DSL generates calls. */
package pentomino.web.truffle.dsl;
