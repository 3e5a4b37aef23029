/** The tape. */
package pentomino.tetriscript.runtime.memory;
