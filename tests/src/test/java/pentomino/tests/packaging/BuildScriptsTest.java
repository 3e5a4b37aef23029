package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The parts of the build scripts that can be tried without building. */
class BuildScriptsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"Fun!", "12:30", "🎮", "back\\slash", "two\nlines"})
    void aCheckoutThatCannotBeBuiltNamesItsFolder(String name) throws Exception {
        Path checkout = folder.resolve(name).resolve("checkout");
        Project.copyFolder(Project.ROOT.resolve("scripts"), checkout.resolve("scripts"));
        Sandbox sandbox = new Sandbox(folder);
        for (List<String> command : List.of(List.of("pento", "--version"), List.of("build", "install"))) {
            Path script = checkout.resolve(command.getFirst());
            Files.copy(Project.ROOT.resolve(command.getFirst()), script, StandardCopyOption.COPY_ATTRIBUTES);
            Result result = sandbox.finish(sandbox.process(script.toString(), command.getLast()));
            assertThat(result.status()).isEqualTo(2);
            assertThat(result.err()).hasLineCount(1).contains("cannot run from", name.replace('\n', '?'));
        }
    }

    @Test
    void aWindowsClassPathIsSplitAtSemicolons() throws Exception {
        Sandbox sandbox = new Sandbox(folder)
                .write(
                        "classpath.txt",
                        "C:\\My Jars\\a.jar;C:\\r\\lwjgl-3-natives-linux.jar;C:\\r\\lwjgl-3-natives-windows-x86.jar;"
                                + "C:\\r\\lwjgl-3-natives-windows.jar;D:\\org\\graalvm\\b.jar");
        String script = """
                uname() { if [ "$1" = -s ]; then echo MINGW64_NT-10.0; else echo x86_64; fi; }
                set -eu
                . "$1"
                bundled_jars classpath.txt
                """;
        Result result =
                sandbox.finish(sandbox.process("bash", "-c", script, "bash", Project.ROOT + "/scripts/platform.sh"));
        assertThat(result.succeeded().out().lines())
                .containsExactly("C:/My Jars/a.jar", "C:/r/lwjgl-3-natives-windows.jar", "D:/org/graalvm/b.jar");
    }

    @Test
    void aLibraryOfUnknownLicenceStopsThePackage() throws Exception {
        Sandbox sandbox = new Sandbox(folder)
                .write("org/odd/1/odd-1.pom", """
                        <project><groupId>org</groupId><licenses><license><name>Odd Terms</name></license></licenses></project>
                        """)
                .write("jars.txt", folder + "/org/odd/1/odd-1.jar");
        new ZipOutputStream(Files.newOutputStream(sandbox.path("texts.jar"))).close();
        Result result = writeLicenses(sandbox);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("odd-1.jar", "Odd Terms", "scripts/licenses.txt");
    }

    @Test
    void aJarsOwnNoticesAreCopiedAndLinked() throws Exception {
        Sandbox sandbox = new Sandbox(folder)
                .write("org/kind/1/kind-1.pom", """
                        <project><groupId>org</groupId><licenses><license><name>MIT</name></license></licenses></project>
                        """)
                .write("jars.txt", folder + "/org/kind/1/kind-1.jar");
        zip(sandbox.path("texts.jar"), "licenses/MIT.txt");
        zip(sandbox.path("org/kind/1/kind-1.jar"), "META-INF/NOTICE", "org/License.class", "org/data.txt");
        writeLicenses(sandbox).succeeded();
        assertThat(sandbox.path("licenses/kind-1/META-INF/NOTICE")).hasContent("text of META-INF/NOTICE");
        assertThat(sandbox.path("licenses/kind-1/org")).doesNotExist();
        assertThat(sandbox.path("licenses/README.md")).content().contains("| [NOTICE](kind-1/META-INF/NOTICE) |");
    }

    private static void zip(Path file, String... names) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file))) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(("text of " + name).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static Result writeLicenses(Sandbox sandbox) throws Exception {
        return sandbox.finish(sandbox.process(
                System.getProperty("java.home") + "/bin/java",
                Project.ROOT + "/scripts/Licenses.java",
                "jars.txt",
                Project.ROOT + "/scripts/licenses.txt",
                "texts.jar",
                "licenses"));
    }
}
