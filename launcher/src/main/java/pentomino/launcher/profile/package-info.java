/** The instrument behind {@code pento profile}, which samples a run and prints its hottest subroutines and lines. */
package pentomino.launcher.profile;
