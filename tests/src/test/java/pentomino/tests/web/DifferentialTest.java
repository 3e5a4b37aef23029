package pentomino.tests.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Case;
import pentomino.tests.harness.Grammar;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/**
 * Seeded random programs, from the grammars in {@code resources/grammars}, do the same in the compiled engine as on the
 * desktop. {@code -Dprograms=N} tries more of them.
 */
class DifferentialTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 30);
    private static final byte[] INPUT = "Pentominoÿ\n".getBytes(StandardCharsets.ISO_8859_1);
    private static final CompiledEngine ENGINE = new CompiledEngine();

    private record Observed(Result result, String state, int picture) {}

    @TempDir
    Path scratch;

    @BeforeAll
    static void build() {
        WebBuild.ensureCurrent();
    }

    @AfterAll
    static void stopEngine() {
        ENGINE.close();
    }

    @ParameterizedTest
    @CsvSource({
        "cg, cg, 200",
        "ptm, ptm, 200",
        "tuga, tuga, 200",
        "b, b, 200",
        "tsc, tsc, 200",
        "t, t, 200",
        "integers-cgl, cg, 500",
        "integers-ptml, ptm, 8",
        "integers-tuga, tuga, 20001"
    })
    void randomProgramsDoTheSame(String rules, String extension, int frames) throws IOException {
        Grammar grammar = new Grammar(Files.readString(Project.RESOURCES.resolve("grammars/" + rules + ".txt")));
        Set<String> states = new HashSet<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Random random = new Random(seed);
            String text = grammar.program(random);
            List<String> command =
                    List.of("run", "p." + extension, "--frames=" + frames, "--seed=" + random.nextLong());
            Observed desktop = observe(Sandbox::pentoWithInput, text, command);
            Observed page = observe(ENGINE, text, command);
            String what = String.join(" ", command) + "\n" + text;
            assertThat(page.result()).as(what).isEqualTo(desktop.result());
            assertThat(page.state()).as(what).isEqualTo(desktop.state());
            assertThat(page.picture()).as("the picture of " + what).isEqualTo(desktop.picture());
            states.add(desktop.state());
        }
        assertThat(states).as("programs that got far enough to differ").hasSizeGreaterThan(PROGRAMS / 2);
    }

    /** These are the functions that docs/web.md names. */
    @Test
    void inexactFunctionsDifferOnlyInTheirLastDigits() throws IOException {
        String program = Stream.of(
                        "X^1.37",
                        "e^(X)",
                        "ln(X)",
                        "log(X)",
                        "³√(X)",
                        "sin(X)",
                        "cos(X)",
                        "tan(X)",
                        "sinh(X)",
                        "cosh(X)",
                        "tanh(X)",
                        "tanh(99X)",
                        "sinh(X/|E9)",
                        "abs(X+2[i])")
                .map(function -> "EVAL augment(L1,seq(" + function + ",X,.013,20,.77))->L1\n")
                .collect(Collectors.joining("", "EVAL {1->L1\n", ""));
        List<String> command = List.of("run", "p.tuga");
        double[] desktop = numbersIn(observe(Sandbox::pentoWithInput, program, command));
        double[] page = numbersIn(observe(ENGINE, program, command));
        assertThat(page).hasSameSizeAs(desktop).hasSizeGreaterThan(300);
        for (int i = 0; i < page.length; i++) {
            assertThat(page[i]).isCloseTo(desktop[i], withinPercentage(1e-12));
        }
    }

    private static double[] numbersIn(Observed run) {
        run.result().succeeded();
        return Pattern.compile("(?<= )-?\\d[\\d.E-]*")
                .matcher(run.state())
                .results()
                .mapToDouble(number -> Double.parseDouble(number.group()))
                .toArray();
    }

    private Observed observe(Case.Runner runner, String program, List<String> command) throws IOException {
        Sandbox folder = new Sandbox(Files.createTempDirectory(scratch, "run")).write(command.get(1), program);
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of("--headless", "--dump-state=state.json", "--screenshot=screen.png"));
        Result result = runner.run(folder, INPUT, words);
        return new Observed(
                result,
                Files.readString(folder.path("state.json")),
                Files.exists(folder.path("screen.png")) ? hashOf(folder.image("screen.png")) : 0);
    }

    private static int hashOf(BufferedImage image) {
        return Arrays.hashCode(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()));
    }
}
