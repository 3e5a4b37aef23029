package pentomino.tetromino.runtime.lookup;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs a sequence by partial evaluation. Its {@link Dataflow} is the root of a tree. Each node has a <i>key</i>, which is a
 * byte of the row, and for each value that the key has had twice a child: the same dataflow with that value folded in. A run
 * follows the row's bytes down the tree, and executes the dataflow where it stops.
 *
 * <p>Every node on that path is exact for the row at hand, so nothing is assumed and nothing has to be invalidated.
 */
public final class SpecializingEngine implements Engine {
    /**
     * What may be spent.
     *
     * @param mostOperations in the root
     * @param cacheBytes of the tree, beyond eight times its root. A full tree is cut back to the root
     * @param fewestOperations that a key must decide
     */
    public record Budget(int mostOperations, long cacheBytes, int fewestOperations) {
        public static final Budget USUAL = new Budget(2_000_000, 24 << 20, 16);
    }

    /** Makes the engines for the sequences that run on one row. */
    public static final class Factory {
        private final Tracer tracer;
        private final Budget budget;
        private final Runnable poll;

        /** Takes something to call now and then, by which long work can be cancelled. */
        public Factory(int rowSize, Budget budget, Runnable poll) {
            this.tracer = new Tracer(rowSize);
            this.budget = budget;
            this.poll = poll;
        }

        /**
         * A specializing engine, or a plain one if the sequence is beyond the budget.
         *
         * @param hints indexes that may make good keys, those that take the fewest values first
         */
        public Engine engineFor(Lookups lookups, int... hints) {
            Optional<Dataflow> flow = tracer.trace(lookups, budget.mostOperations());
            return flow.isPresent()
                    ? new SpecializingEngine(flow.get(), tracer.builder(), hints, budget, poll)
                    : new PlainEngine(lookups);
        }
    }

    private static final class Specialization {
        final Dataflow flow;
        final int key;
        /** By the key's value. A node stands for its own child while the value has been seen only once. */
        final @Nullable Specialization[] children;

        Specialization(Dataflow flow, int key) {
            this.flow = flow;
            this.key = key;
            this.children = new Specialization[key == KeyChoice.NONE ? 0 : ByteTable.VALUES];
        }
    }

    private static final int CACHE_PER_ROOT = 8;

    private final DataflowBuilder builder;
    private final int[] hints;
    private final Budget budget;
    private final Runnable poll;
    private Specialization root;
    private long cachedBytes;

    private SpecializingEngine(Dataflow flow, DataflowBuilder builder, int[] hints, Budget budget, Runnable poll) {
        this.builder = builder;
        this.hints = hints;
        this.budget = budget;
        this.poll = poll;
        this.root = nodeFor(flow);
    }

    @Override
    public void run(ByteRow row) {
        Dataflow flow = flowFor(row);
        row.makeRoomFor(flow.operationCount());
        flow.run(row);
    }

    /** How many operations the next run would take, at most. */
    int operationsFor(ByteRow row) {
        return flowFor(row).operationCount();
    }

    long cachedBytes() {
        return cachedBytes;
    }

    @SuppressWarnings("ReferenceEquality") // a node is its own mark
    private Dataflow flowFor(ByteRow row) {
        Specialization node = root;
        while (node.key != KeyChoice.NONE) {
            int value = row.get(node.key);
            Specialization child = node.children[value];
            if (child == null) {
                node.children[value] = node;
                break;
            }
            node = child == node ? grow(node, value) : child;
        }
        return node.flow;
    }

    private Specialization grow(Specialization parent, int value) {
        poll.run();
        Specialization child = nodeFor(parent.flow.given(parent.key, value, builder));
        parent.children[value] = child;
        cachedBytes += child.flow.bytes() + (long) Integer.BYTES * child.children.length;
        if (cachedBytes > budget.cacheBytes() + CACHE_PER_ROOT * root.flow.bytes()) {
            root = new Specialization(root.flow, root.key);
            cachedBytes = 0;
        }
        return child;
    }

    private Specialization nodeFor(Dataflow flow) {
        return new Specialization(flow, KeyChoice.of(flow, hints, budget.fewestOperations(), builder.scratch()));
    }
}
