package pentomino.tetromino.runtime;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import pentomino.tetromino.linker.Structure;

/**
 * A linked program with its nodes, which any number of machines may run.
 *
 * @param sources the files that it uses
 * @param unwatched valid until a tool watches any of its statements
 */
public record TetrominoCode(Structure structure, List<Source> sources, CallTarget root, Assumption unwatched) {}
