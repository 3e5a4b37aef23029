package pentomino.tests.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Desktop;
import pentomino.tests.harness.Installed;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The window on machines unlike the usual one: with no temporary folder, or with Wayland alone. */
class OpeningWindowTest {
    private static final int GREEN = 0x10e020;
    private static final int BLACK = 0;

    private Sandbox sandbox;

    @BeforeEach
    void makeFolder(@TempDir Path folder) {
        sandbox = new Sandbox(folder)
                .write("work/green.ptm", "WINDOW 20,12,1,4\nPAL 4,&h10E020\nWCOL 4\nINPUT text,9\nEXIT\n")
                .write("blocked", "A file, so that no folder can be made here even by root.");
    }

    @Test
    void withoutATemporaryFolderTheLibrariesGoToTheCacheAndNotToTheWorkingFolder() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.open("green.ptm", withoutTemporaryFolder("cache"));
            desktop.closeWindow().succeeded();
        }
        assertThat(sandbox.path("work").toFile().list()).containsExactly("green.ptm");
        assertThat(sandbox.path("cache/pento")).isDirectoryRecursivelyContaining("glob:**glfw*");
    }

    @Test
    void withNoFolderForTheLibrariesTheMessageNamesThoseThatWereTried() throws Exception {
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.start(withoutTemporaryFolder("blocked"));
            assertThat(desktop.awaitExit().succeeded().err())
                    .contains("cannot be unpacked and run in " + sandbox.path("blocked") + " or "
                            + sandbox.path("blocked/pento"))
                    .doesNotContain("OpenGL");
        }
        assertThat(sandbox.path("work")).isDirectoryNotContaining(Files::isDirectory);
    }

    @Test
    void underWaylandTheProgramOutlivesFullScreenAndTakesTheLayoutsText() throws Exception {
        Installed.require("weston");
        Path runtime = Files.createDirectory(
                sandbox.path("run"),
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        ProcessBuilder pento = sandbox.script("work/green.ptm", "--dump-state", "state.json");
        pento.environment().putAll(Map.of("XDG_RUNTIME_DIR", runtime.toString(), "WAYLAND_DISPLAY", "test"));
        try (Desktop desktop = new Desktop(sandbox)) {
            desktop.setLayout("de");
            desktop.openOther("weston", weston(runtime));
            Process program = pento.start();
            try {
                Await.until("the window shows", () -> desktop.shows(GREEN));
                for (int i = 0; i < 2; i++) {
                    desktop.press("ctrl+shift+f");
                    Await.until("it fills the screen", () -> desktop.pixel(5, 5) == BLACK && desktop.shows(GREEN));
                    desktop.press("ctrl+shift+f");
                    Await.until("it has its border again", () -> desktop.shows(0xe0e0e0) && desktop.shows(GREEN));
                }
                desktop.keepScreenshot("wayland");
                desktop.press("l", "a", "z", "y", "Return");
                assertThat(sandbox.finish(program)).isEqualTo(new Result(0, "", ""));
            } finally {
                program.destroyForcibly();
            }
        }
        assertThat(sandbox.json("state.json")).containsEntry("variables", Map.of("text", "lazy"));
    }

    /** A compositor inside a window of the test's X server, from which it takes keys and their layout. */
    private ProcessBuilder weston(Path runtime) {
        sandbox.write(".err", "").write("weston.ini", "[shell]\npanel-position=none\nbackground-color=0xff204080\n");
        ProcessBuilder weston = sandbox.process(
                        "weston",
                        "--backend=x11-backend.so",
                        "--use-pixman",
                        "--width=1000",
                        "--height=800",
                        "--socket=test",
                        "--config=" + sandbox.path("weston.ini"))
                .redirectOutput(sandbox.path("weston.log").toFile())
                .redirectErrorStream(true);
        weston.environment().put("XDG_RUNTIME_DIR", runtime.toString());
        return weston;
    }

    private ProcessBuilder withoutTemporaryFolder(String cache) {
        ProcessBuilder builder =
                sandbox.script("green.ptm").directory(sandbox.path("work").toFile());
        builder.environment().keySet().removeAll(List.of("TMPDIR", "XDG_RUNTIME_DIR"));
        builder.environment().put("PENTO_JAVA_OPTS", "-Djava.io.tmpdir=" + sandbox.path("blocked"));
        builder.environment().put("XDG_CACHE_HOME", sandbox.path(cache).toString());
        return builder;
    }
}
