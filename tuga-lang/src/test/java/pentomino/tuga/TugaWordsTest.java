package pentomino.tuga;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pentomino.support.words.Word;

class TugaWordsTest {
    @Test
    void noSpellingIsDeclaredTwice() {
        List<Word> words = new TugaChecker()
                .words().topics().stream()
                        .flatMap(topic -> topic.entries().stream())
                        .toList();
        assertThat(words.stream().flatMap(word -> word.names().stream())).doesNotHaveDuplicates();
        assertThat(words.stream().flatMap(word -> word.shorthands().stream()).filter(sign -> !sign.equals("=")))
                .doesNotHaveDuplicates();
    }
}
