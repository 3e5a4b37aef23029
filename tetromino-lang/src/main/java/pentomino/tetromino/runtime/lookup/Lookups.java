package pentomino.tetromino.runtime.lookup;

import java.util.function.ObjIntConsumer;

/** A fixed sequence of look-ups. It is streamed, since a few nested files can stand for millions. */
@FunctionalInterface
public interface Lookups {
    /** Gives each function, in order, with the index of its first byte. */
    void forEach(ObjIntConsumer<ByteFunction> action);
}
