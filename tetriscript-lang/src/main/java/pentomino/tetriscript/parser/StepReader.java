package pentomino.tetriscript.parser;

import com.oracle.truffle.api.source.Source;
import org.jspecify.annotations.Nullable;

/** Reads a source step by step. Nothing keeps the steps, as a program may have ten million. */
interface StepReader {
    static StepReader of(Source source, int fieldWidth) {
        return BrainfuckReader.isFor(source) ? new BrainfuckReader(source) : new LineReader(source, fieldWidth);
    }

    /** The next step, or null at the end. A faulty line is thrown as a syntax error, and the next call goes on after it. */
    @Nullable
    Step next();
}
