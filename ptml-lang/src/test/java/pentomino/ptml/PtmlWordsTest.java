package pentomino.ptml;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pentomino.support.words.Word;

class PtmlWordsTest {
    @Test
    void theOriginalsCommandsAndOneMoreAreEachDeclaredOnce() {
        assertThat(new PtmlChecker()
                        .words().topics().stream()
                                .flatMap(topic -> topic.entries().stream())
                                .map(Word::name))
                .doesNotHaveDuplicates()
                .contains("POLY.CALL")
                .hasSize(165 + 1);
    }
}
