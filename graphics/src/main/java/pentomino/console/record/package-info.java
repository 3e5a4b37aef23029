/** Writes a run to a file as it goes: the screen as a GIF, and the speaker as a WAV. */
package pentomino.console.record;
