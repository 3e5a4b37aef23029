package pentomino.tests.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import pentomino.tests.contract.Samples;

final class TetriScriptSamples implements Samples {
    /** Each starts and ends on one cell, touches none to its left, and ends. */
    private static final List<String> PIECES =
            List.of("+", "---", "[->+<]", "[>+++>-<<-]", "[>+<[-]]", ">[-<+>]<+", ">>>>>+[<]<<<<", "[>+<[-]].");

    @Override
    public String id() {
        return "tetriscript";
    }

    @Override
    public String extension() {
        return ".tsc";
    }

    @Override
    public Workload workload() {
        String turn = "+++[->+>++>+++<<<]>[->+<]>[-<+<+>>]<[>>+<<[-]]<[-]>>>>>+>+>+[<]>[->]<<<<<<<<";
        return new Workload(
                Listings.of("-[>-[>" + turn + "<-],.<-]"),
                1000,
                state -> assertThat(state)
                        .containsEntry("pointer", 0)
                        .containsEntry("tape", List.of(List.of(5, 255 * 255 * 10 % 256))));
    }

    @Override
    public HotSpot hotSpot() {
        return new HotSpot(Listings.of("+[>-[>--[>+<--]<-]<]"), "loop at line 5", 5);
    }

    @Override
    public String endlessLoop() {
        return Listings.of("+[]");
    }

    @Override
    public Stepping stepping() {
        return new Stepping(Listings.of("++[>+<-]"), 4, 5, "machine.pointer", "0", "1");
    }

    @Override
    public Failure failure() {
        return new Failure("R G Y\nR G C\nC C C\n", 3, "not an opcode");
    }

    @Override
    public String randomProgram(Random random) {
        StringBuilder turn = new StringBuilder();
        while (turn.length() < 25) {
            turn.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return Listings.of("-[>-[>" + turn + "<-]<-]");
    }
}
