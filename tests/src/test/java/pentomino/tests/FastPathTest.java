package pentomino.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.management.ExecutionListener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.tests.harness.Ending;
import pentomino.tests.harness.Grammar;
import pentomino.tests.harness.Project;

/** Nobody can tell that lines ran on a fast path. A tool that watches statements makes all of them run as nodes. */
class FastPathTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 100);

    /** The programs are those of {@code resources/grammars/integers-*.txt}. {@code -Dprograms=N} tries more of them. */
    @ParameterizedTest
    @CsvSource({"cgl, 500", "ptml, 8", "tuga, 20001"})
    void randomProgramsEndAsTheirNodesDo(String language, int frames) throws IOException {
        Grammar grammar =
                new Grammar(Files.readString(Project.RESOURCES.resolve("grammars/integers-" + language + ".txt")));
        int ranToLimit = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            String program = grammar.program(new Random(seed));
            try (Context watched = interpreter(language);
                    Context plain = interpreter(language)) {
                ExecutionListener.newBuilder().statements(true).onEnter(_ -> {}).attach(watched.getEngine());
                Ending expected = Ending.of(watched, language, program, frames);

                assertThat(Ending.of(plain, language, program, frames))
                        .as(program)
                        .isEqualTo(expected);
                ranToLimit += expected.error().isEmpty() ? 1 : 0;
            }
        }
        assertThat(ranToLimit).isGreaterThan(PROGRAMS * 2 / 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cgl | ~s⏎~s {⏎$a = [$a + 1]⏎if [$a > 0] {⏎$b = [$a]⏎}⏎}⏎",
                "ptml | EXIT⏎s:⏎INC a⏎IF.GT a,0⏎VAR b,a⏎ENDIF⏎RET⏎",
                "tuga | STOP⏎LABEL s⏎INC A⏎IF A>0⏎STO {B,A⏎RET⏎"
            })
    void aBreakpointThatIsSetLateIsHit(String language, String text) {
        try (Context context = interpreter(language)) {
            Source source = Source.newBuilder(language, text.replace('⏎', '\n'), "late")
                    .mimeType("application/x-" + language + "+module")
                    .buildLiteral();
            Value program = context.eval(source);
            for (int i = 0; i < 100; i++) {
                program.invokeMember("call", "s");
            }
            List<Integer> lines = new ArrayList<>();
            try (DebuggerSession session = Debugger.find(context.getEngine())
                    .startSession(event -> lines.add(event.getSourceSection().getStartLine()))) {
                session.install(Breakpoint.newBuilder(source.getURI()).lineIs(5).build());
                program.invokeMember("call", "s");
            }

            assertThat(lines).containsExactly(5);
        }
    }

    @Test
    void aPtmlConstantStaysOne() {
        String program = "DEF k,1\nFOR t,0,99\nIF.EQ t,90\nVAR k,t\nENDIF\nNEXT\nEXIT\n";
        try (Context context = interpreter("ptml")) {
            assertThat(Ending.of(context, "ptml", program, 9).error()).startsWith("4: Constant cannot be modified");
        }
    }

    @Test
    void cglLinesThatFirstRanOnAFastPathDoNotDeoptimise() {
        String program = IntStream.range(0, 30)
                .mapToObj(i -> "if [$t % 300 = " + (20 + 9 * i) + "] {\n$a = [$a + " + i + "]\n}\n")
                .collect(Collectors.joining("", "~s\n~s {\n$t = [$t + 1]\n", "}\n"));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("cgl")
                .allowExperimentalOptions(true)
                .option("engine.BackgroundCompilation", "false")
                .option("engine.FirstTierMinInvokeThreshold", "400")
                .option("engine.TraceCompilation", "true")
                .logHandler(log)
                .build()) {
            Ending.of(context, "cgl", program, 2000);
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).containsOnlyOnce("Tier 1");
    }

    private static Context interpreter(String language) {
        return Context.newBuilder(language)
                .allowExperimentalOptions(true)
                .option("engine.Compilation", "false")
                .err(OutputStream.nullOutputStream())
                .build();
    }
}
