/** Errors and warnings with their positions, and the way a user reads them. */
package pentomino.support.errors;
