/**
 * Rewinding and resuming. No machine is ever copied: a new context runs the program again, unseen, on the seed, keys, files
 * and input that its {@link Timeline} has kept, and a {@link Replay} hands it to the player at the wanted frame.
 */
package pentomino.launcher.replay;
