package pentomino.tests.harness;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;

/** A checkout of meatfighter/tetromino-computer, which the environment variable {@code ORIGINAL} names. */
public final class Original {
    /** A game of 212 frames. */
    public static final Path GAME_KEYS = Project.RESOURCES.resolve("conformance/computer/game.keys");

    private Original() {}

    /** Skips the test if there is none. */
    public static Path folder() {
        String folder = System.getenv().getOrDefault("ORIGINAL", "");
        assumeFalse(folder.isEmpty(), "ORIGINAL names no checkout of meatfighter/tetromino-computer");
        return Project.ROOT.resolve(folder);
    }
}
