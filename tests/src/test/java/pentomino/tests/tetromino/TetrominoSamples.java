package pentomino.tests.tetromino;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import pentomino.tests.contract.Samples;
import pentomino.tetromino.runtime.RandomStructures;

final class TetrominoSamples implements Samples {
    @Override
    public String id() {
        return "tetromino";
    }

    @Override
    public String extension() {
        return ".t";
    }

    /** No program is endless, but {@code crawl9} stands for a billion drops, each on a path of 2,000 moves. */
    @Override
    public Map<String, String> libraries() {
        Map<String, String> files = new HashMap<>();
        files.put("crawl0.t", "o 0" + " 0 9 0 0".repeat(500));
        files.put("course0.t", "il4 0 0\no 6 0 -3\nnothing 0 0\n");
        files.put("nothing.t", "");
        for (int power = 1; power <= 9; power++) {
            files.put("crawl" + power + ".t", ("crawl" + (power - 1) + " 0 0\n").repeat(10));
        }
        for (int power = 1; power <= 4; power++) {
            files.put("course" + power + ".t", ("course" + (power - 1) + " 0 0\n").repeat(10));
        }
        return files;
    }

    @Override
    public Workload workload() {
        return new Workload(
                """
                course4 left 0 0  # 10,000 posts, each with a square beside it
                course4 20 -5
                in a 0 0
                out top 0 40000
                out floor 9..12 -1
                """,
                1000,
                state -> assertThat(state)
                        .containsEntry("status", "finished")
                        .containsEntry("drops", 40_000L)
                        .containsEntry("output_bits", "00"));
    }

    @Override
    public HotSpot hotSpot() {
        return new HotSpot("iv 20\ncrawl9 0 0\n", "crawl0", 1);
    }

    @Override
    public String endlessLoop() {
        return "crawl9 0 0";
    }

    @Override
    public Stepping stepping() {
        return new Stepping("""
                iv 0
                course0 4 0
                o 9 1 -9
                in a 0..1 0
                out b 0 4
                """, 2, 3, "machine.drops", "1", "3");
    }

    @Override
    public Failure failure() {
        return new Failure("iv 0\ncoarse1 0 0\n", 2, "unknown structure coarse1; did you mean course1?");
    }

    @Override
    public String randomProgram(Random random) {
        return RandomStructures.terminals(random, 3)
                + RandomStructures.drops(random, 10)
                + "course2 " + random.nextInt(-5, 6) + " " + random.nextInt(50) + "\n"
                + RandomStructures.drops(random, 10);
    }
}
