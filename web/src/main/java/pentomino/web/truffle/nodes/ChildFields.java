package pentomino.web.truffle.nodes;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A node's {@code @Child} and {@code @Children} fields. They are the only ones that the build lets reflection see. */
public final class ChildFields {
    private static final Map<Class<?>, List<Field>> BY_CLASS = new HashMap<>();

    private ChildFields() {}

    static List<Node> childrenOf(Node holder) {
        List<Node> children = new ArrayList<>();
        for (Field field : fieldsOf(holder)) {
            Object value = read(field, holder);
            for (Object element : value instanceof Object[] array ? array : new Object[] {value}) {
                if (element instanceof Node child) {
                    children.add(child);
                }
            }
        }
        return children;
    }

    @SuppressWarnings("ReferenceEquality") // nodes have no other
    static void replace(Node holder, Node old, Node replacement) {
        for (Field field : fieldsOf(holder)) {
            Object value = read(field, holder);
            if (value == old) {
                write(field, holder, replacement);
            } else if (value instanceof Object[] array) {
                Arrays.setAll(array, i -> array[i] == old ? replacement : array[i]);
            }
        }
    }

    public static Field named(Node holder, String name) {
        return fieldsOf(holder).stream()
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static @Nullable Object read(Field field, Node holder) {
        try {
            return field.get(holder);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void write(Field field, Node holder, @Nullable Object value) {
        try {
            field.set(holder, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<Field> fieldsOf(Node holder) {
        List<Field> fields = BY_CLASS.get(holder.getClass());
        if (fields == null) {
            fields = new ArrayList<>();
            for (Class<?> type = holder.getClass(); type != null; type = type.getSuperclass()) {
                fields.addAll(List.of(type.getDeclaredFields()));
            }
            BY_CLASS.put(holder.getClass(), fields);
        }
        return fields;
    }
}
