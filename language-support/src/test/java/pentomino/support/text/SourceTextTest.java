package pentomino.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    @Test
    void bytesThatAreNoUtf8AreWindows1252AndNoneIsLost() {
        byte[] bytes = new byte[255];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (i + 1);
        }
        SourceText decoded = SourceText.decode(bytes);
        assertThat(decoded.text()).contains("€", "é");
        assertThat(decoded.encoding().bytesOf(decoded.text())).isEqualTo(bytes);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void unicodeIsReadWithOrWithoutAMark(String charset) {
        String text = "STO {θ,\uFFFD𝑖\r\n";
        assertThat(SourceText.decode(text.getBytes(Charset.forName(charset))).text())
                .isEqualTo(text);
        assertThat(SourceText.decode(("\uFEFF" + text).getBytes(Charset.forName(charset)))
                        .text())
                .isEqualTo(text);
    }
}
