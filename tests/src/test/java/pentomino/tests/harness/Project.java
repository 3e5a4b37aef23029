package pentomino.tests.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;

/** The checkout that is being tested. */
public final class Project {
    public static final Path ROOT =
            Path.of(System.getProperty("pento.root")).toAbsolutePath().normalize();
    public static final Path SCRIPT = ROOT.resolve("pento");
    public static final Path EXAMPLES = ROOT.resolve("examples");
    public static final Path RESOURCES = ROOT.resolve("tests/src/test/resources");

    private Project() {}

    /** The files below a folder, in order. */
    public static List<Path> filesBelow(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static void copyFolder(Path from, Path to) throws IOException {
        for (Path file : filesBelow(from)) {
            Path copy = to.resolve(from.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
        }
    }
}
