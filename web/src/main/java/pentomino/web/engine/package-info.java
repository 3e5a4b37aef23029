/**
 * What the launcher and the window are on the desktop: runs one program in a Web Worker. Everything that it needs of the
 * browser is in {@link pentomino.web.engine.Host}.
 */
package pentomino.web.engine;
