package pentomino.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SharedTextTest {
    private record Pair(CharSequence text, String expected) {}

    @Test
    void textsThatShareABufferNeverChangeEachOther() {
        Random random = new Random(1);
        List<Pair> all = new ArrayList<>(List.of(new Pair("ab".repeat(200), "ab".repeat(200))));
        for (int i = 0; i < 2000; i++) {
            Pair old = all.get(Math.max(0, all.size() - 1 - random.nextInt(3)));
            String more = "é" + i;
            int from = random.nextInt(3);
            int to = old.expected().length() - random.nextInt(3);
            all.add(
                    switch (random.nextInt(3)) {
                        case 0 -> new Pair(SharedText.concat(old.text(), more), old.expected() + more);
                        case 1 -> new Pair(SharedText.concat(more, old.text()), more + old.expected());
                        default ->
                            new Pair(
                                    SharedText.slice(old.text(), from, to),
                                    old.expected().substring(from, to));
                    });
        }
        for (Pair pair : all) {
            assertThat(pair.text()).hasToString(pair.expected());
            assertThat(SharedText.areEqual(pair.text(), pair.expected())).isTrue();
            assertThat(SharedText.areEqual(pair.text(), "?" + pair.expected().substring(1)))
                    .isFalse();
        }
    }
}
