package pentomino.support.words;

import java.util.List;
import java.util.function.Function;

/** The words of one subject, or the declarations that hold them. */
public record Topic<T>(String title, List<T> entries) {
    <R> Topic<R> map(Function<T, R> part) {
        return new Topic<>(title, entries.stream().map(part).toList());
    }
}
