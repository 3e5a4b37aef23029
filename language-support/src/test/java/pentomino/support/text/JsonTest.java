package pentomino.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import pentomino.support.interop.PlainValues;

class JsonTest {
    @Test
    void aDumpKeepsTheLayoutOfTheFirstRelease() {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("text \"é\"", "\\\n\t\u0001𝑖/");
        state.put("numbers", Arrays.asList(-1L, 0.5, 1e21, BigInteger.TWO.pow(64), Double.NaN, true, null));
        state.put("nested", List.of(List.of(), Map.of(), Map.of("a", PlainValues.NOTHING)));
        assertThat(Json.of(state)).isEqualTo("""
                {
                  "text \\"\\u00E9\\"" : "\\\\\\n\\t\\u0001\\uD835\\uDC56/",
                  "numbers" : [ -1, 0.5, 1.0E21, 18446744073709551616, "NaN", true, null ],
                  "nested" : [ [ ], { }, {
                    "a" : null
                  } ]
                }
                """);
    }

    @Test
    void aLongTextIsHandedOnInPieces() throws IOException {
        List<String> pieces = new ArrayList<>();
        Json.write("x".repeat(100_000), pieces::add);
        assertThat(pieces).allSatisfy(piece -> assertThat(piece).hasSizeLessThan(20_000));
        assertThat(String.join("", pieces)).isEqualTo('"' + "x".repeat(100_000) + "\"\n");
    }
}
