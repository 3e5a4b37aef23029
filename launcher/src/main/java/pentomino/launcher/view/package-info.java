/** The one window that successive tasks share, and what it shows while no program runs. */
package pentomino.launcher.view;
