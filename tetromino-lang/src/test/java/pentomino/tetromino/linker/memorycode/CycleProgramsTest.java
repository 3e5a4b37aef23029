package pentomino.tetromino.linker.memorycode;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.source.Source;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.Problems;
import pentomino.tetromino.linker.StructureFinder;

class CycleProgramsTest {
    @Test
    void theCyclesForTheOriginalsGameHaveTheHashesOfItsOwn(@TempDir Path folder) throws Exception {
        for (String part : CyclePrograms.PARTS) {
            Files.writeString(folder.resolve(part + ".mc"), "");
        }
        StructureFinder finder = new StructureFinder(new HostEntry(folder, ""), List.of(), () -> {});
        CyclePrograms cycles = CyclePrograms.link(
                new MemoryLinker(finder, Problems.throwing()),
                Source.newBuilder("tetromino", "", "a.asm").build(),
                1019);
        assertThat(hashOf(cycles.left())).isEqualTo("99bf94f82ef8be930d870d93ad6a675ea841bcadefe80ff6b4a93e35619ae277");
        assertThat(hashOf(cycles.right()))
                .isEqualTo("d31c6d8b45a8374dc127277906a08c791d5b96b359f6cf68a8871eaa24f4dadc");
    }

    private static String hashOf(MemoryProgram cycle) throws Exception {
        String text = cycle.steps().stream()
                .map(step -> step.component().name() + " " + step.address() + "\n")
                .collect(Collectors.joining());
        return HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    }
}
