package pentomino.tests.harness;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** An example that is a game, and the keys with which a restless player would play it. */
public record ExampleGame(String path, int framesPerSecond, List<String> keys) {
    private static final List<String> ARROWS_AND_SPACE = List.of("LEFT", "RIGHT", "UP", "DOWN", "SPACE");

    public static final List<ExampleGame> ALL = List.of(
            new ExampleGame("cgl/bricks.cg", 30, ARROWS_AND_SPACE),
            new ExampleGame("cgl/flap.cg", 30, ARROWS_AND_SPACE),
            new ExampleGame("tuga/garden.tuga", 60, ARROWS_AND_SPACE),
            new ExampleGame("ptml/cavern.ptm", 60, ARROWS_AND_SPACE),
            new ExampleGame("polyglot/gems.js", 60, ARROWS_AND_SPACE));

    /** Copies the game's folder, so that what it saves stays out of the checkout, and returns the program. */
    public Path copyTo(Path folder) throws IOException {
        Path program = Project.EXAMPLES.resolve(path);
        Project.copyFolder(program.getParent(), folder);
        return folder.resolve(program.getFileName());
    }

    /** A seeded key script that holds one key after another for that many frames. */
    public String keyScript(int frames) {
        Random random = new Random(1);
        StringBuilder script = new StringBuilder();
        for (int frame = 2; frame < frames; frame += 20) {
            String key = keys.get(random.nextInt(keys.size()));
            script.append(frame).append(" down ").append(key).append('\n');
            script.append(frame + 1 + random.nextInt(18))
                    .append(" up ")
                    .append(key)
                    .append('\n');
        }
        return script.toString();
    }

    @Override
    public String toString() {
        return path;
    }
}
