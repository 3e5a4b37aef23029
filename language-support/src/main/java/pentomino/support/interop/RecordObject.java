package pentomino.support.interop;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map of plain values as an object that can only be read. */
final class RecordObject extends MembersObject {
    private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
    private final Variables members = Variables.readOnly(values);

    RecordObject(Map<?, ?> map) {
        map.forEach((key, value) -> values.put(String.valueOf(key), value));
    }

    @Override
    protected Variables members() {
        return members;
    }

    @Override
    public String toString() {
        return PlainValues.show(members);
    }
}
