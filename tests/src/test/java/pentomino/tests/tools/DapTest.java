package pentomino.tests.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.DapClient;
import pentomino.tests.harness.Sandbox;

/** Drives the real {@code pento run --dap} over its socket, through a session as an editor would have it. */
class DapTest {
    @Test
    void anEditorBreaksStepsInAndOutAndChangesAVariable(@TempDir Path folder) throws Exception {
        Sandbox sandbox = new Sandbox(folder).write("sum.ptm", """
                VAR total,0
                FOR i,1,10
                CALL add
                NEXT
                DBG.MSG total
                EXIT
                add:
                ADD total,total,i
                NOP
                RET
                """);
        Process pento = sandbox.script(
                        "run", "sum.ptm", "--headless", "--dap=0", "--dap.Suspend=false", "--dap.WaitAttached")
                .start();
        try (DapClient editor = new DapClient(() -> Files.readString(sandbox.path(".out")))) {
            editor.runToBreakpoint(sandbox.path("sum.ptm"), 3);
            editor.step("stepIn");
            assertThat(editor.frames())
                    .extracting(frame -> frame.at("line").value())
                    .containsExactly(8, 3);
            assertThat(editor.frames().getFirst().at("name").value()).isEqualTo("add");
            assertThat(editor.frames().getFirst().at("source.path").value())
                    .isEqualTo(sandbox.path("sum.ptm").toRealPath().toString());
            editor.stepOver();
            assertThat(editor.variable("total")).isEqualTo("1");
            editor.step("stepOut");
            assertThat(editor.frames()).hasSize(1);

            editor.setBreakpoints(List.of(Map.of("line", 8, "condition", "i == 9")));
            editor.step("continue");
            assertThat(editor.evaluate("total")).isEqualTo("36");
            editor.setVariable("total", "1000");
            editor.resume();
        } catch (Exception | AssertionError e) {
            pento.destroyForcibly();
            throw e;
        }
        assertThat(sandbox.finish(pento).succeeded().out()).endsWith("1009\n");
    }
}
