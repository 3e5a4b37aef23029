package pentomino.tests.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.oracle.truffle.api.debug.Breakpoint;
import com.oracle.truffle.api.debug.DebugValue;
import com.oracle.truffle.api.debug.Debugger;
import com.oracle.truffle.api.debug.DebuggerSession;
import com.oracle.truffle.api.debug.SuspendedEvent;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pentomino.embed.PentoConsole;
import pentomino.launcher.Pento;
import pentomino.launcher.io.Shell;
import pentomino.tests.harness.Await;
import pentomino.tests.harness.DapClient;
import pentomino.tests.harness.DebugClient;
import pentomino.tests.harness.InspectorClient;
import pentomino.tests.harness.Result;
import pentomino.tests.harness.Sandbox;

/** What must hold for every language. A language joins by a subclass that gives its {@link Samples}. */
public abstract class LanguageContract {
    private static final String COMPILED = "opt done";
    private static final int MOST_LATE_DEOPTIMISATIONS = 60;
    private static final int RANDOM_PROGRAMS = 6;
    private static final Executor NEW_THREAD =
            task -> Thread.ofPlatform().daemon().start(task);
    private static final int MUTANTS = 1500;

    private final Samples samples;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private Sandbox sandbox;

    protected LanguageContract(Samples samples) {
        this.samples = samples;
    }

    @BeforeEach
    final void writeLibraries(@TempDir Path folder) {
        sandbox = new Sandbox(folder);
        samples.libraries().forEach(sandbox::write);
    }

    @Test
    final void hotCodeCompilesWithoutPerformanceWarnings() throws IOException {
        try (Context context =
                context().options(strictCompilation()).logHandler(log).build()) {
            samples.workload().check().accept(runWorkload(context));
        }
        assertCompiledCleanly();
    }

    @TestFactory
    final Stream<DynamicTest> aLongRunThatChangesLateStaysCompiled() {
        return samples.lateChanges().stream()
                .map(workload -> DynamicTest.dynamicTest(samples.id(), () -> {
                    try (Context context = context()
                            .options(eagerCompilation())
                            .logHandler(log)
                            .build()) {
                        workload.check().accept(run(context, source(workload.program()), workload.frames()));
                    }
                    assertCompiledCleanly();
                    assertThat(log().lines().filter(line -> line.contains("opt deopt")))
                            .hasSizeLessThan(MOST_LATE_DEOPTIMISATIONS);
                }));
    }

    @Test
    final void contextsOnOneEngineShareCompiledCodeButNoState() throws Exception {
        List<Map<String, Object>> states = new ArrayList<>();
        try (Engine engine = Engine.newBuilder()
                        .allowExperimentalOptions(true)
                        .options(strictCompilation())
                        .logHandler(log)
                        .build();
                ExecutorService threads = Executors.newFixedThreadPool(3)) {
            Source source = source(samples.workload().program());
            Callable<Map<String, Object>> run = () -> {
                try (Context context = context().engine(engine).build()) {
                    return run(context, source, samples.workload().frames());
                }
            };
            states.add(run.call());
            for (Future<Map<String, Object>> state : threads.invokeAll(Collections.nCopies(3, run))) {
                states.add(state.get());
            }
        }
        assertThat(states).allSatisfy(samples.workload().check()).allMatch(states.getFirst()::equals);
        assertCompiledCleanly();
    }

    @Test
    final void randomProgramsEndAlikeInterpretedAndCompiled() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < Integer.getInteger("programs", RANDOM_PROGRAMS); i++) {
            String program = samples.randomProgram(random);
            try (Context interpreted =
                            context().option("engine.Compilation", "false").build();
                    Context compiled = context()
                            .options(eagerCompilation())
                            .logHandler(log)
                            .build()) {
                assertThat(outcome(compiled, program)).as(program).isEqualTo(outcome(interpreted, program));
            }
        }
        assertCompiledCleanly();
    }

    @Test
    final void theSamplerPutsTheHotSpotFirst() {
        Samples.HotSpot hot = samples.hotSpot();
        Result result = sandbox.write(fileName(), hot.program())
                .pento("run", fileName(), "--headless", "--timeout", "2", "--cpusampler", "--cpusampler.Period=2");
        String top = result.out()
                .lines()
                .dropWhile(line -> !line.contains("Total Time  "))
                .skip(2)
                .findFirst()
                .orElse(result.out() + result.err());
        assertThat(top.strip()).startsWith(hot.rootName() + " ").containsPattern("~" + hot.line() + "\\b");
    }

    @Test
    final void theDebuggerBreaksStepsAndReadsAVariable() throws IOException {
        Samples.Stepping stepping = samples.stepping();
        Source source = source(stepping.program());
        List<String> stops = new ArrayList<>();
        try (Context context = context().build();
                DebuggerSession session = Debugger.find(context.getEngine()).startSession(event -> {
                    stops.add(event.getSourceSection().getStartLine() + ": " + read(event, stepping.variable()));
                    event.getBreakpoints().forEach(Breakpoint::dispose);
                    if (stops.size() == 1) {
                        event.prepareStepOver(1);
                    }
                })) {
            session.install(Breakpoint.newBuilder(source.getURI())
                    .lineIs(stepping.breakpointLine())
                    .build());
            run(context, source, 10);
        }
        assertThat(stops)
                .containsExactly(
                        stepping.breakpointLine() + ": " + stepping.before(),
                        stepping.nextLine() + ": " + stepping.after());
    }

    @ParameterizedTest
    @ValueSource(strings = {"dap", "inspect"})
    final void theSameHoldsOverEachDebuggerProtocol(String tool) throws Exception {
        Samples.Stepping stepping = samples.stepping();
        Path file = sandbox.write(fileName(), stepping.program()).path(fileName());
        Pento pento = new Pento(new Shell(InputStream.nullInputStream(), log, log, sandbox.path(""), false));
        String[] command = {
            "run",
            fileName(),
            "--headless",
            "--frames",
            "10",
            "--" + tool + "=0",
            "--" + tool + ".Suspend=false",
            "--" + tool + ".WaitAttached"
        };
        CompletableFuture<Integer> status = CompletableFuture.supplyAsync(() -> pento.execute(command), NEW_THREAD);
        try (DebugClient client = tool.equals("dap") ? new DapClient(this::log) : new InspectorClient(this::log)) {
            client.runToBreakpoint(file, stepping.breakpointLine());
            assertThat(client.line() + ": " + client.variable(stepping.variable()))
                    .isEqualTo(stepping.breakpointLine() + ": " + stepping.before());
            client.stepOver();
            assertThat(client.line() + ": " + client.variable(stepping.variable()))
                    .isEqualTo(stepping.nextLine() + ": " + stepping.after());
            client.resume();
        }
        assertThat(status.get(1, TimeUnit.MINUTES)).as(log()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    final void anEndlessLoopIsCancelledWithinASecond(boolean compiled) throws Exception {
        Source source = source(samples.endlessLoop());
        Context context = context()
                .options(compiled ? Map.of("engine.TraceCompilation", "true") : Map.of("engine.Compilation", "false"))
                .logHandler(log)
                .build();
        PentoConsole console = PentoConsole.of(context);
        CompletableFuture<Value> run = CompletableFuture.supplyAsync(() -> context.eval(source), NEW_THREAD);
        Await.until("it runs", () -> run.isDone() || (compiled ? log().contains(COMPILED) : console.isRunning()));
        Thread.sleep(300);
        CompletableFuture.runAsync(() -> context.close(true), NEW_THREAD).get(1, TimeUnit.SECONDS);
        assertThatThrownBy(() -> run.get(1, TimeUnit.SECONDS))
                .cause()
                .matches(e -> ((PolyglotException) e).isCancelled());
        assertThat(console.state().orElseThrow()).containsEntry("status", "stopped");
    }

    @Test
    final void theStatementLimitEndsAnEndlessLoop() throws IOException {
        Source source = source(samples.endlessLoop());
        Context context = context()
                .resourceLimits(
                        ResourceLimits.newBuilder().statementLimit(10_000, null).build())
                .build();
        assertThatThrownBy(() -> context.eval(source)).matches(e -> ((PolyglotException) e).isResourceExhausted());
    }

    @Test
    final void anErrorReachesTheEmbedderWithItsPosition() throws IOException {
        Samples.Failure failure = samples.failure();
        Source source = source(failure.program());
        try (Context context = context().build()) {
            PolyglotException error = catchThrowableOfType(PolyglotException.class, () -> run(context, source, 100));
            assertThat(error).hasMessageContaining(failure.message()).matches(e -> !error.isInternalError());
            assertThat(error.getSourceLocation().getStartLine()).isEqualTo(failure.line());
        }
    }

    @Test
    final void aModuleWaitsToBeRunAndCanRunAgain() throws IOException {
        Source module = LoadCheck.moduleOf(
                samples.id(), fileName(), samples.stepping().program().getBytes(StandardCharsets.UTF_8));
        try (Context context = context().build()) {
            PentoConsole console = PentoConsole.of(context);
            Value program = context.eval(module);
            assertThat(console.state()).isEmpty();
            List<Map<String, Object>> states = new ArrayList<>();
            for (int i = 0; i < 2; i++) {
                console.allowFrames(10);
                program.invokeMember("run");
                states.add(console.state().orElseThrow());
            }
            assertThat(states.get(1).get("frames"))
                    .isEqualTo(2 * (long) states.get(0).get("frames"));
            assertThat(states.get(1)).containsEntry("status", states.get(0).get("status"));
        }
    }

    @TestFactory
    final Stream<DynamicTest> aFileAsPeopleSaveItGivesTheSameState() {
        String program = samples.stepping().program();
        return SavedForms.of(program).entrySet().stream()
                .map(form -> DynamicTest.dynamicTest(form.getKey(), () -> {
                    String odd = "my prögram/A B" + samples.extension().toUpperCase(Locale.ROOT);
                    samples.libraries().forEach((name, text) -> sandbox.write("my prögram/" + name, text));
                    assertThat(stateOf(odd, form.getValue()))
                            .isEqualTo(stateOf(fileName(), program.getBytes(StandardCharsets.UTF_8)));
                }));
    }

    @Test
    final void anyTextGivesAProgramOrAPositionedError() throws IOException {
        Random random = new Random(2);
        List<String> seeds = List.of(
                samples.workload().program(),
                samples.stepping().program(),
                samples.failure().program(),
                samples.randomProgram(random));
        int refused = 0;
        try (Context context = context().build()) {
            for (int i = 0; i < Integer.getInteger("mutants", MUTANTS); i++) {
                Source mutant = LoadCheck.moduleOf(samples.id(), fileName(), Mutator.mutate(seeds, random));
                refused += LoadCheck.faultsOf(context, mutant) > 0 ? 1 : 0;
            }
        }
        assertThat(refused).as("mutants with a fault").isPositive();
    }

    private String stateOf(String file, byte[] content) throws IOException {
        Result result = sandbox.write(file, content)
                .pento("run", file, "--headless", "--frames", "10", "--dump-state", "state.json");
        return result.succeeded().out() + Files.readString(sandbox.path("state.json"));
    }

    private String outcome(Context context, String program) throws IOException {
        PentoConsole console = PentoConsole.of(context);
        String error = "";
        try {
            run(context, source(program), Samples.RANDOM_PROGRAM_FRAMES);
        } catch (PolyglotException e) {
            assertThat(e.isInternalError() || e.isSyntaxError())
                    .as("%s in%n%s", e, program)
                    .isFalse();
            error = e.getMessage();
        }
        return error + console.state().orElseThrow();
    }

    private static String read(SuspendedEvent event, String path) {
        String[] names = path.split("\\.", -1);
        DebugValue value = event.getTopStackFrame().getScope().getDeclaredValue(names[0]);
        for (int i = 1; i < names.length; i++) {
            value = value.getProperty(names[i]);
        }
        return value.toDisplayString();
    }

    private Map<String, Object> runWorkload(Context context) throws IOException {
        return run(
                context,
                source(samples.workload().program()),
                samples.workload().frames());
    }

    private static Map<String, Object> run(Context context, Source source, long frames) {
        PentoConsole console = PentoConsole.of(context);
        console.allowFrames(frames);
        context.eval(source);
        return console.state().orElseThrow();
    }

    private Context.Builder context() {
        return Context.newBuilder(samples.id())
                .allowExperimentalOptions(true)
                .allowIO(IOAccess.ALL)
                .currentWorkingDirectory(sandbox.path(""))
                .in(InputStream.nullInputStream())
                .out(OutputStream.nullOutputStream())
                .err(OutputStream.nullOutputStream());
    }

    private static Map<String, String> strictCompilation() {
        return Map.of(
                "engine.BackgroundCompilation", "false",
                "engine.CompilationFailureAction", "Throw",
                "engine.TraceCompilation", "true",
                "engine.ThrowOnMaxOSRCompilationReAttemptsReached", "true",
                "compiler.TreatPerformanceWarningsAsErrors", "call,instanceof,store,frame_merge");
    }

    private static Map<String, String> eagerCompilation() {
        Map<String, String> options = new HashMap<>(strictCompilation());
        options.putAll(Map.of(
                "engine.FirstTierCompilationThreshold",
                "50",
                "engine.LastTierCompilationThreshold",
                "500",
                "engine.OSRCompilationThreshold",
                "1000"));
        return options;
    }

    private void assertCompiledCleanly() {
        assertThat(log()).contains(COMPILED).doesNotContain("opt fail");
    }

    private String log() {
        return log.toString(StandardCharsets.UTF_8);
    }

    private String fileName() {
        return "sample" + samples.extension();
    }

    private Source source(String program) throws IOException {
        return Source.newBuilder(
                        samples.id(),
                        sandbox.write(fileName(), program).path(fileName()).toFile())
                .build();
    }
}
