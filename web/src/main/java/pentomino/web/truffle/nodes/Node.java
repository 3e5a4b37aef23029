package pentomino.web.truffle.nodes;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.source.SourceSection;

public abstract class Node {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Child {}

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Children {}

    private @Nullable Node parent;

    public final @Nullable Node getParent() {
        return parent;
    }

    public @Nullable SourceSection getSourceSection() {
        return null;
    }

    public @Nullable SourceSection getEncapsulatingSourceSection() {
        SourceSection section = getSourceSection();
        return section != null || parent == null ? section : parent.getEncapsulatingSourceSection();
    }

    public final @Nullable RootNode getRootNode() {
        return this instanceof RootNode root ? root : parent == null ? null : parent.getRootNode();
    }

    public final <T extends Node> @Nullable T insert(@Nullable T child) {
        if (child != null) {
            Node adopted = child;
            adopted.parent = this;
            adopted.adoptChildren();
        }
        return child;
    }

    public final <T extends Node> T replace(T replacement) {
        Node holder = Objects.requireNonNull(parent);
        ChildFields.replace(holder, this, replacement);
        holder.insert(replacement);
        return replacement;
    }

    /** With a list and no recursion, since a worker's stack is small. */
    public final void adoptChildren() {
        Deque<Node> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Node holder = pending.removeLast();
            for (Node child : ChildFields.childrenOf(holder)) {
                child.parent = holder;
                pending.add(child);
            }
        }
    }
}
