/** What the engine and the substitute for Truffle share: how a context is opened, and the files that it reaches. */
package pentomino.web.context;
