package pentomino.tests.harness;

import java.nio.file.Path;
import java.util.stream.Stream;

/** Picks the cases to run: all, or with {@code -Dcases=PREFIX} those whose name starts so. */
public final class Cases {
    private Cases() {}

    public static Stream<Case> below(Path root) {
        return Project.filesBelow(root).stream()
                .filter(file -> file.toString().endsWith(".json"))
                .flatMap(file -> Case.load(root, file).stream())
                .filter(found -> found.name().startsWith(System.getProperty("cases", "")));
    }
}
