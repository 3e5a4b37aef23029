package pentomino.launcher.profile;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.EventContext;
import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.Instrumenter;
import com.oracle.truffle.api.instrumentation.SourceSectionFilter;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Knows which statement runs. The CPU sampler cannot tell: it sees a program only at safepoints, which compiled code has
 * at calls and backward jumps. So each statement stores its number as it starts, which costs one write.
 */
final class LineTracker {
    private static final int NONE = -1;

    private final List<SourceSection> statements = Collections.synchronizedList(new ArrayList<>());
    private final AtomicInteger running = new AtomicInteger(NONE);

    void attachTo(Instrumenter instrumenter) {
        instrumenter.attachExecutionEventFactory(
                SourceSectionFilter.newBuilder()
                        .tagIs(StandardTags.StatementTag.class, StandardTags.CallTag.class)
                        .includeInternal(false)
                        .sourceSectionAvailableOnly(true)
                        .build(),
                this::marker);
    }

    /** Any thread may ask. */
    Optional<SourceSection> current() {
        int number = running.get();
        return number == NONE ? Optional.empty() : Optional.of(statements.get(number));
    }

    /** After a call its own line goes on, and after any other statement the one around it, such as a loop. */
    private ExecutionEventNode marker(EventContext event) {
        int own = numberOf(event.getInstrumentedSourceSection());
        return new Marker(
                running, own, event.hasTag(StandardTags.CallTag.class) ? own : enclosing(event.getInstrumentedNode()));
    }

    private int enclosing(Node statement) {
        for (Node node = statement.getParent(); node != null; node = node.getParent()) {
            if (node instanceof InstrumentableNode tagged
                    && !(node instanceof InstrumentableNode.WrapperNode)
                    && tagged.hasTag(StandardTags.StatementTag.class)
                    && node.getSourceSection() != null) {
                return numberOf(node.getSourceSection());
            }
        }
        return NONE;
    }

    private synchronized int numberOf(SourceSection statement) {
        statements.add(statement);
        return statements.size() - 1;
    }

    private static final class Marker extends ExecutionEventNode {
        private final AtomicInteger running;
        private final int during;
        private final int after;

        Marker(AtomicInteger running, int during, int after) {
            this.running = running;
            this.during = during;
            this.after = after;
        }

        @Override
        protected void onEnter(VirtualFrame frame) {
            running.lazySet(during);
        }

        @Override
        protected void onReturnValue(VirtualFrame frame, Object result) {
            if (after != NONE) {
                running.lazySet(after);
            }
        }
    }
}
