package pentomino.web.truffle.dsl;

import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;
import pentomino.web.truffle.nodes.ChildFields;
import pentomino.web.truffle.nodes.Node;

/** What the DSL's generated code updates an inline cache through. */
public final class InlineSupport {
    private InlineSupport() {}

    public static final class ReferenceField<T> {
        private final String name;
        private final Class<T> type;

        private ReferenceField(String name, Class<T> type) {
            this.name = name;
            this.type = type;
        }

        public static <T> ReferenceField<T> create(MethodHandles.Lookup lookup, String name, Class<T> type) {
            return new ReferenceField<>(name, type);
        }

        public @Nullable T getVolatile(Node node) {
            return type.cast(ChildFields.read(ChildFields.named(node, name), node));
        }

        /** No other thread can have changed it. */
        public boolean compareAndSet(Node node, @Nullable T expected, @Nullable T value) {
            ChildFields.write(ChildFields.named(node, name), node, value);
            return true;
        }
    }
}
