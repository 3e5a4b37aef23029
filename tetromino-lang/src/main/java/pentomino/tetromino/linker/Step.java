package pentomino.tetromino.linker;

import com.oracle.truffle.api.source.SourceSection;
import pentomino.tetromino.parser.Drop;

/** A statement whose name, if it has one, is resolved. */
public sealed interface Step {
    SourceSection at();

    long dropCount();

    DropBounds reach();

    /** Streams the drops that this stands for, in a structure whose origin is at x and y. */
    void play(DropSink sink, long originX, long originY);

    record Single(Drop drop, SourceSection at) implements Step {
        @Override
        public long dropCount() {
            return 1;
        }

        @Override
        public DropBounds reach() {
            return DropBounds.of(drop);
        }

        @Override
        public void play(DropSink sink, long originX, long originY) {
            sink.drop(drop, originX, originY);
        }
    }

    record WireUse(Wire wire, int x, int y, SourceSection at) implements Step {
        @Override
        public long dropCount() {
            return wire.drops().size();
        }

        @Override
        public DropBounds reach() {
            return wire.reach().moved(x, y);
        }

        @Override
        public void play(DropSink sink, long originX, long originY) {
            for (Drop drop : wire.drops()) {
                sink.drop(drop, originX + x, originY + y);
            }
        }
    }

    record Nested(Structure structure, int x, int y, SourceSection at) implements Step {
        @Override
        public long dropCount() {
            return structure.dropCount();
        }

        @Override
        public DropBounds reach() {
            return structure.reach().moved(x, y);
        }

        @Override
        public void play(DropSink sink, long originX, long originY) {
            structure.play(sink, originX + x, originY + y);
        }
    }
}
