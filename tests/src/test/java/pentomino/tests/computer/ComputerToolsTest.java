package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** The debugger, the sampler and the compiler on assembly language and memory code. */
class ComputerToolsTest {
    private static final String COUNTER = """
            main:
              SEA FE
            spin:
              INC
              BNE spin
            rest:
              03 ; TAN, as data
              JMP spin
            """;

    private Sandbox sandbox;

    @BeforeEach
    void writeComputer(@TempDir Path folder) {
        sandbox = SmallComputer.writeTo(new Sandbox(folder))
                .write("main.asm", COUNTER)
                .write("main.mc", "UP 0\ntwice 2\nUP 0\n")
                .write("twice.mc", "UP 0\nUP 0\n");
    }

    @Test
    void theDebuggerStepsThroughAssemblyLinesAndShowsTheRegisters() throws IOException {
        assertThat(stops(
                        "main.asm",
                        2,
                        7,
                        event -> event.prepareStepOver(1),
                        scope -> scope.getDeclaredValue("A").toDisplayString()))
                .containsExactly(
                        "main:2 0", "spin:4 254", "spin:5 255", "spin:4 255", "spin:5 0", "rest:7 0", "rest:8 0");
    }

    @Test
    void theDebuggerStepsIntoMemoryCode() throws IOException {
        Function<DebugScope, String> bytes =
                scope -> scope.getDeclaredValue("machine").getProperty("bytes").asString();
        assertThat(stops("main.mc", 2, 3, event -> event.prepareStepInto(1), bytes))
                .containsExactly("main:2 00010000", "twice:1 00010000", "twice:2 00010001");
    }

    @Test
    void theSamplerNamesLabels() {
        Result result =
                sandbox.pento("run", "main.asm", "--tetromino.Cycles=3000000", "--cpusampler", "--cpusampler.Period=1");
        String top = result.succeeded()
                .out()
                .lines()
                .dropWhile(line -> !line.contains("Total Time  "))
                .skip(2)
                .findFirst()
                .orElse(result.out());
        assertThat(top.strip()).startsWith("spin ").contains("main.asm~3");
    }

    @Test
    void hotCodeCompilesWithoutPerformanceWarnings() throws IOException {
        sandbox.write("hot.mc", "twice 0 ".repeat(30_000));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = context()
                .option("tetromino.Cycles", "100000")
                .option("engine.BackgroundCompilation", "false")
                .option("engine.CompilationFailureAction", "Throw")
                .option("engine.TraceCompilation", "true")
                .option("compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store,frame_merge")
                .logHandler(log)
                .build()) {
            context.eval(source("main.asm"));
            assertThat(context.eval(source("hot.mc")).execute("0001").asString())
                    .isEqualTo("ea61");
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .containsPattern("opt done.* spin ")
                .containsPattern("opt done.* twice ")
                .doesNotContain("opt fail");
    }

    /** From a breakpoint on, the name, the line and a value at so many stops. */
    private List<String> stops(
            String file, int line, int count, Consumer<SuspendedEvent> step, Function<DebugScope, String> value)
            throws IOException {
        Source source = source(file);
        List<String> stops = new ArrayList<>();
        try (Context context = context().option("tetromino.Cycles", "20").build();
                DebuggerSession session = Debugger.find(context.getEngine()).startSession(event -> {
                    stops.add(event.getTopStackFrame().getName() + ":"
                            + event.getSourceSection().getStartLine() + " "
                            + value.apply(event.getTopStackFrame().getScope()));
                    if (stops.size() < count) {
                        step.accept(event);
                    }
                })) {
            session.install(Breakpoint.newBuilder(source.getURI()).lineIs(line).build());
            context.eval(source);
        }
        return stops;
    }

    private Context.Builder context() {
        return Context.newBuilder("tetromino")
                .allowExperimentalOptions(true)
                .allowIO(IOAccess.ALL)
                .out(OutputStream.nullOutputStream());
    }

    private Source source(String file) throws IOException {
        return Source.newBuilder("tetromino", sandbox.path(file).toFile()).build();
    }
}
