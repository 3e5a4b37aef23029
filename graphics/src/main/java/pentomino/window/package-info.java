/**
 * The console's libGDX window, which is the only code that knows libGDX. It owns the main thread, and trades
 * pictures and key events with the program's thread through a {@link Window}.
 */
package pentomino.window;
