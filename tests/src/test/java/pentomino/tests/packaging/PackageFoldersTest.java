package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;

/** The package below odd folder names, and after a reinstall. */
class PackageFoldersTest extends UnpackedPackage {
    @Test
    void aStaleCacheIsMadeAgainWhateverTheFoldersAreCalled() throws Exception {
        Path copy = copyOfPackage("Fun! #1 100%p 'a' \"b\" $c");
        Path caches = folder.resolve("12:30 Fun!/%p 🎮/pento");
        Map<String, String> user = Map.of("PATH", System.getenv("PATH"), "XDG_CACHE_HOME", caches.getParent() + "");
        Callable<Boolean> cacheIsMade = () -> Files.isDirectory(caches)
                && caches.toFile().list((parent, name) -> name.endsWith(".made")).length == 1
                && caches.toFile().list((parent, name) -> name.endsWith(".lock")).length == 0;

        sandbox.finish(command(copy, user, "--version")).succeeded();
        Await.until("the cache is made", cacheIsMade);
        Path record = Project.filesBelow(caches).getLast();
        String madeFrom = Files.readString(record);
        for (Path jar : List.of(
                copy.resolve("lib/pento.jar"),
                Project.filesBelow(copy.resolve("modules")).getLast())) {
            Files.setLastModifiedTime(jar, FileTime.from(Instant.parse("2001-01-01T00:00:00Z")));
        }
        sandbox.finish(command(copy, user, "--version")).succeeded();
        Await.until(
                "the cache is made again",
                () -> cacheIsMade.call() && !Files.readString(record).equals(madeFrom));

        // With AOTMode=on, the JVM does not start unless it accepts the cache.
        Map<String, String> insisting = new HashMap<>(user);
        insisting.put(
                "PENTO_JAVA_OPTS",
                "-XX:AOTMode=on -XX:+AOTAdapterCaching -XX:+AOTStubCaching -Xlog:aot+codecache*:file=code.log");
        sandbox.finish(command(copy, insisting, "--version")).succeeded();
        assertThat(sandbox.path("code.log"))
                .content()
                .as("machine code would tie the cache to one CPU")
                .contains("AOT Code Cache is empty");
    }

    @Test
    void itRunsOrNamesTheFolderThatJavaCannotRunFrom() throws Exception {
        Path copy = copyOfPackage("copy");
        sandbox.write("a.b", "++++++++[>++++++++<-]>+.");
        Map<String, String> user = Map.of("PATH", System.getenv("PATH"), "PENTO_AOT", "off", "LANG", "xx_XX.latin1");
        for (String name : List.of("a!b ?*[c] %20;&(d)=,`\\", "-@ゲーム ", "two\nlines\n")) {
            copy = Files.move(copy, folder.resolve(name));
            assertThat(sandbox.finish(command(copy, user, "a.b"))).as(name).isEqualTo(new Result(0, "A", ""));
        }
        for (String name : List.of("Fun!", "Fun!/below", "12:30", "12:30/below", "🎮")) {
            Path target = folder.resolve("refused " + name.length()).resolve(name);
            Files.createDirectories(target.getParent());
            copy = Files.move(copy, target);
            Result result = sandbox.finish(command(copy, user, "a.b"));
            assertThat(result.status()).as(name).isEqualTo(2);
            assertThat(result.err()).hasLineCount(1).startsWith("pento: cannot run from " + copy.toRealPath() + ": ");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fun!", "12:30", "🎮 100%20 #?"})
    void aProgramsOwnFolderMayHaveAnyName(String name) throws Exception {
        Project.copyFolder(Project.EXAMPLES, folder.resolve(name));
        ProcessBuilder gems = command(Map.of("PATH", "/nowhere"), "polyglot/gems.js", "--headless", "--frames", "2");
        assertThat(sandbox.finish(gems.directory(folder.resolve(name).toFile())))
                .isEqualTo(QUIET_SUCCESS);
    }

    @Test
    void aFolderWhoseNameIsNotUtf8IsNamed() throws Exception {
        String script = """
                name=$(printf 'caf\\351') && mkdir -p "$name/bin" && cp "$1"/bin/* "$name/bin" && cd "$name" && : >a.b
                { bin/pento a.b; "$1/bin/pento" a.b; } 2>&1
                cd .. && rm -r "$name"
                """;
        ProcessBuilder both = sandbox.process("sh", "-c", script, "sh", home.toString());
        both.environment().put("PENTO_AOT", "off");
        assertThat(sandbox.finish(both).succeeded().out().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("cannot run from", "/caf", "not UTF-8"),
                        line -> assertThat(line).contains("cannot read a.b", "/caf", "rename it"));
    }
}
