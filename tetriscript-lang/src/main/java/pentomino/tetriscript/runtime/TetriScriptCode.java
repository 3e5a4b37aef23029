package pentomino.tetriscript.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import pentomino.tetriscript.parser.RowStream;

/**
 * A stream with its nodes. It holds no state, so any number of machines share it.
 *
 * @param reach what sizes the tape's margins
 * @param unwatched valid until a window shows the program, after which even compiled loops pause for it
 */
public record TetriScriptCode(RowStream stream, int reach, CallTarget main, Assumption unwatched) {}
