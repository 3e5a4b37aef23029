package pentomino.tests.packaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** Unpacks the package far from the checkout, in a read-only folder with a space in its name. */
abstract class UnpackedPackage {
    static final Result QUIET_SUCCESS = new Result(0, "", "");

    /** Root could write to a read-only folder. */
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups");

    @TempDir
    static Path folder;

    private static String archive;

    static Sandbox sandbox;
    static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        sandbox = new Sandbox(folder);
        if (archive == null) {
            archive = sandbox.finish(
                            sandbox.process(Project.ROOT.resolve("build").toString(), "dist"))
                    .succeeded()
                    .out()
                    .strip();
        }
        assertThat(archive).matches(".*/pento-[0-9.]+-[a-z]+-\\w+\\.tar\\.gz");
        home = Files.createDirectories(folder.resolve("my gämes"));
        sandbox.finish(sandbox.process("tar", "-xzf", archive, "--strip-components=1", "-C", home.toString()))
                .succeeded();
        sandbox.finish(sandbox.process("chmod", "-R", "a-w", home.toString())).succeeded();
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwxrwx"));
    }

    @AfterAll
    static void allowCleaningUp() throws Exception {
        sandbox.finish(sandbox.process("chmod", "-R", "u+w", home.toString())).succeeded();
    }

    static Path copyOfPackage(String name) throws Exception {
        Path copy = folder.resolve(name);
        sandbox.finish(sandbox.process("cp", "-pR", home.toString(), copy.toString()))
                .succeeded();
        sandbox.finish(sandbox.process("chmod", "-R", "u+w", copy.toString())).succeeded();
        return copy;
    }

    static Result pento(Map<String, String> environment, String... arguments) throws Exception {
        return sandbox.finish(command(environment, arguments));
    }

    static ProcessBuilder command(Map<String, String> environment, String... arguments) {
        return command(home, environment, arguments);
    }

    static ProcessBuilder command(Path from, Map<String, String> environment, String... arguments) {
        List<String> command = new ArrayList<>(System.getProperty("user.name").equals("root") ? AS_NOBODY : List.of());
        command.add(from + "/bin/pento");
        command.addAll(List.of(arguments));
        ProcessBuilder pento = sandbox.process(command.toArray(String[]::new));
        pento.environment().clear();
        pento.environment().putAll(environment);
        return pento;
    }
}
