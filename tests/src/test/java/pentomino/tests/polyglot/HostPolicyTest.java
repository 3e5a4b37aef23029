package pentomino.tests.polyglot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.embed.PentoConsole;

/** The embedder decides what a program reaches. */
class HostPolicyTest {
    private static final String SAVE = "CSAVE \"score.dat\",\"7\"\nEXIT\n";

    @Test
    void byDefaultThereAreNoFilesAndNoOtherLanguages() {
        try (Context context = Context.create("ptml")) {
            assertThatThrownBy(() -> context.eval("ptml", SAVE)).hasMessageContaining("Cannot access file");
            assertThatThrownBy(() -> context.eval("ptml", "POLY.CALL v,\"f\"\n"))
                    .hasMessageContaining("polyglot access");
        }
    }

    @Test
    void aCustomFileSystemIsObeyed(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("score.dat"), "3");
        FileSystem files = FileSystem.newDefaultFileSystem();
        files.setCurrentWorkingDirectory(folder);
        try (Context context = Context.newBuilder("ptml")
                .allowIO(IOAccess.newBuilder()
                        .fileSystem(FileSystem.newReadOnlyFileSystem(files))
                        .build())
                .build()) {
            assertThat(context.eval("ptml", "CLOAD \"score.dat\",n\nEXIT\n")
                            .getMember("variables")
                            .getMember("n")
                            .asInt())
                    .isEqualTo(3);
            assertThatThrownBy(() -> context.eval("ptml", SAVE)).hasMessageContaining("Cannot access file");
        }
        assertThat(folder.resolve("score.dat")).hasContent("3");
    }

    @Test
    void customStreamsAreUsed() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("tetriscript")
                .in(new ByteArrayInputStream(new byte[] {1, (byte) 200}))
                .out(out)
                .build()) {
            context.eval(Source.newBuilder("tetriscript", ",[+.,]", "shift.bf").buildLiteral());
        }
        assertThat(out.toByteArray()).containsExactly(2, 201);
    }

    @Test
    void contextsOfOneEngineKeepTheirOwnOptions() {
        Source game = Source.create("cgl", "~a\n~a {\n  $width = [!W]\n}\n");
        try (Engine engine = Engine.create("cgl")) {
            for (int width : List.of(8, 50)) {
                try (Context context = Context.newBuilder("cgl")
                        .engine(engine)
                        .option("cgl.Width", Integer.toString(width))
                        .build()) {
                    PentoConsole.of(context).allowFrames(1);
                    assertThat(context.eval(game)
                                    .getMember("variables")
                                    .getMember("width")
                                    .asInt())
                            .isEqualTo(width);
                }
            }
        }
    }
}
