package pentomino.launcher.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class CodePageOutputTest {
    private final ByteArrayOutputStream console = new ByteArrayOutputStream();
    private final CodePageOutput output = new CodePageOutput(console, Charset.forName("IBM437"));

    @Test
    void aCharacterMayArriveAByteAtATime() throws IOException {
        for (byte next : "é█🎮a".getBytes(StandardCharsets.UTF_8)) {
            output.write(next);
            output.flush();
        }
        assertThat(console.toByteArray()).asHexString().isEqualTo("82DB3F61");
    }

    @Test
    void bytesThatAreNoTextPassUnchanged() throws IOException {
        output.write(HexFormat.of().parseHex("DBDB41FFE29641C3"));
        output.finish();
        assertThat(console.toByteArray()).asHexString().isEqualTo("DBDB41FFE29641C3");
    }
}
