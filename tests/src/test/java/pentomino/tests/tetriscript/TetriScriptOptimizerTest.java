package pentomino.tests.tetriscript;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.embed.PentoConsole;

/** Optimised programs do just what a plain interpreter does. */
class TetriScriptOptimizerTest {
    private static final byte[] INPUT = {3, (byte) 200, 0, 7, 1, 90, 2};
    private static final int BUDGET = 200_000;
    private static final List<String> IDIOMS = List.of(
            "[-]",
            "[+]",
            "[-]+++",
            "[->+<]",
            "[-<<+>>]",
            "[->+>+<<]",
            "[--->++<]",
            "[>+<+++++]",
            "[->[-]+<]",
            "[>]",
            "[<<]",
            "[->>]",
            "[>+<[-]]",
            "[>[->>+<<]<<<]",
            "[-<+>>+>++<<]",
            ">[-]<[->+<]",
            "[->+<]>+<",
            "+>+>+>+[<]",
            "[>+<--]",
            "[[-]>]",
            "[-<+<]",
            "[->+++[->++<]<]",
            "[>++[->+<]>[-<<<+>>>]<<---]",
            "[->[->+>+<<]>>[-<<+>>]<<<]");

    @Test
    void randomProgramsLeaveTheSameOutputAndTape() {
        Random random = new Random(3);
        int compared = 0;
        try (Engine engine = engine("engine.Compilation", "false")) {
            for (int i = 0; i < Integer.getInteger("programs", 2500); i++) {
                String code = inLoop(random, block(random, 2, 1 + random.nextInt(i % 50 == 0 ? 400 : 10)));
                compared += compare(engine, code, code.length(), false) ? 1 : 0;
            }
        }
        assertThat(compared).isGreaterThan(1000);
    }

    @Test
    void aFrameLimitCutsTheStreamAlikeWatchedOrNot() {
        Random random = new Random(4);
        int compared = 0;
        try (Engine engine = engine("engine.Compilation", "false")) {
            for (int i = 0; i < 400; i++) {
                String code = inLoop(random, block(random, 2, 5)) + block(random, 1, 5);
                compared += compare(engine, code, 1 + random.nextInt(code.length()), i % 2 == 0) ? 1 : 0;
            }
        }
        assertThat(compared).isGreaterThan(200);
    }

    /** Each loop carries a trail of marks far enough to make the tape grow under it, at first interpreted, then compiled. */
    @ParameterizedTest
    @ValueSource(strings = {">>[>>]+[<<]", ">>[->>]++<<[+<<]", ">>[>[->>+<<]>]+[<<]", ">>[>+>]+>>+>>+[<<]"})
    void theTapeGrowsUnderOptimisedLoops(String turn) {
        String right = "++++++[>-[>" + turn + "<-]<-]";
        String left = right.replace('>', '}').replace('<', '>').replace('}', '<');
        try (Engine engine = engine("engine.BackgroundCompilation", "false")) {
            assertThat(compare(engine, right + "<<<" + left, 2 * right.length() + 3, false, 200_000_000))
                    .isTrue();
        }
    }

    private static Engine engine(String option, String value) {
        return Engine.newBuilder()
                .allowExperimentalOptions(true)
                .option(option, value)
                .build();
    }

    private static boolean compare(Engine engine, String code, int frames, boolean watched) {
        return compare(engine, code, frames, watched, BUDGET);
    }

    /** Returns false, having compared nothing, if the program runs for too long. */
    private static boolean compare(Engine engine, String code, int frames, boolean watched, int budget) {
        PlainInterpreter plain = new PlainInterpreter(code, INPUT);
        if (!plain.run(frames, budget)) {
            return false;
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("tetriscript")
                .engine(engine)
                .in(new ByteArrayInputStream(INPUT))
                .out(out)
                .build()) {
            PentoConsole console = PentoConsole.of(context);
            console.allowFrames(frames);
            if (watched) {
                console.internals().addFrameListener((frame, device) -> {});
            }
            context.eval(
                    Source.newBuilder("tetriscript", code, "p.b").cached(false).buildLiteral());
            assertThat(out.toString(StandardCharsets.ISO_8859_1)).as(code).isEqualTo(plain.output());
            assertThat(console.state().orElseThrow())
                    .as("%s for %d frames", code, frames)
                    .containsEntry("pointer", plain.pointer())
                    .containsEntry("tape", plain.tape())
                    .containsEntry("frames", (long) frames)
                    .containsEntry("rows_cleared", (long) frames)
                    .containsEntry("status", frames < code.length() ? "stopped" : "finished");
        }
        return true;
    }

    /** Only a loop's later turns are optimised, so the body gets a counter at a safe distance. */
    private static String inLoop(Random random, String body) {
        return ">+++>-->+>>+++++<<<<<" + "<".repeat(20) + "+".repeat(2 + random.nextInt(4)) + "[-" + ">".repeat(22)
                + body + "<".repeat(22) + "]";
    }

    /** Its own moves add up to 0, though those of its scans do not. */
    private static String block(Random random, int depth, int length) {
        StringBuilder code = new StringBuilder();
        int position = 0;
        for (int i = 0; i < length; i++) {
            int next = random.nextInt(5) - 2;
            code.append(move(next - position));
            position = next;
            String idiom = IDIOMS.get(random.nextInt(IDIOMS.size()));
            boolean drifts =
                    idiom.replace(">", "").length() != idiom.replace("<", "").length() || idiom.endsWith("[<]");
            code.append(
                    switch (random.nextInt(depth == 0 || length > 20 ? 9 : 10)) {
                        case 0, 1, 2 -> "+".repeat(1 + random.nextInt(4));
                        case 3 -> "-".repeat(1 + random.nextInt(3));
                        case 4 -> random.nextInt(3) == 0 ? "," : ".";
                        case 5, 6, 7, 8 -> length > 20 && (drifts || idiom.endsWith("--]")) ? "[>+<[-]]" : idiom;
                        default ->
                            "[" + block(random, depth - 1, random.nextInt(4)) + (random.nextBoolean() ? "-]" : "[-]]");
                    });
        }
        return code + move(-position);
    }

    private static String move(int distance) {
        return (distance < 0 ? "<" : ">").repeat(Math.abs(distance));
    }
}
