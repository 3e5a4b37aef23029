package pentomino.tests.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import pentomino.tests.harness.Project;

/** What one call of a program costs, from Java and from JavaScript. Each is timed in a process of its own. */
public final class CallBenchmarks {
    private static final int CALLS = 20_000;
    private static final int TIMED_BATCHES = 21;
    private static final long WARM_UP_NANOS = 4_000_000_000L;
    private static final Map<String, String> EMPTY_SUBROUTINES =
            Map.of("ptml", "EXIT\nempty:\nRET\n", "tuga", "STOP\nLABEL empty\nRET\n", "cgl", "~empty\n~empty {\n}\n");

    private CallBenchmarks() {}

    static void run(Stopwatch watch) throws Exception {
        Table table = new Table("A call from outside, in nanoseconds", "of", "from Java", "from JavaScript");
        for (String language : List.of("ptml", "tuga", "cgl", "tetromino")) {
            boolean isEmpty = EMPTY_SUBROUTINES.containsKey(language);
            int goal = isEmpty ? 200 : 5000;
            // An embedder's JVM has C2, which ./pento turns off.
            table.row(
                    isEmpty ? "an empty subroutine in " + language : "add8.t",
                    Table.atMost(nanosInProcess(watch, language, "java", 4), goal),
                    Table.atMost(nanosInProcess(watch, language, "js", 1), goal));
        }
    }

    /** Takes a language and a caller, and prints the nanoseconds. */
    public static void main(String[] arguments) throws IOException {
        String language = arguments[0];
        boolean adds = !EMPTY_SUBROUTINES.containsKey(language);
        Source.Builder source = adds
                ? Source.newBuilder(
                        language, Project.EXAMPLES.resolve("tetromino/add8.t").toFile())
                : Source.newBuilder(language, EMPTY_SUBROUTINES.get(language), "empty");
        try (Context context = Context.newBuilder().allowAllAccess(true).build()) {
            Value program = context.eval(
                    source.mimeType("application/x-" + language + "+module").build());
            Runnable batch =
                    arguments[1].equals("js") ? fromJavaScript(context, program, adds) : () -> fromJava(program, adds);
            for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
                batch.run();
            }
            long[] nanos = new long[TIMED_BATCHES];
            for (int i = 0; i < nanos.length; i++) {
                long start = System.nanoTime();
                batch.run();
                nanos[i] = System.nanoTime() - start;
            }
            Arrays.sort(nanos);
            System.out.println(nanos[TIMED_BATCHES / 2] / CALLS);
        }
    }

    private static void fromJava(Value program, boolean adds) {
        for (int i = 0; i < CALLS; i++) {
            if (adds) {
                Stopwatch.require(program.execute(i & 255, i >> 8).asInt() == (i & 255) + (i >> 8), "a sum");
            } else {
                program.invokeMember("call", "empty");
            }
        }
    }

    private static Runnable fromJavaScript(Context context, Value program, boolean adds) {
        String call = adds
                ? "if (p(i & 255, i >> 8) !== (i & 255) + (i >> 8)) throw Error('a wrong sum')"
                : "p.call('empty')";
        Value loop = context.eval("js", "p => { for (let i = 0; i < " + CALLS + "; i++) " + call + " }");
        return () -> loop.executeVoid(program);
    }

    private static double nanosInProcess(Stopwatch watch, String language, String caller, int highestTier)
            throws Exception {
        List<String> command = Stopwatch.onPentoRuntime(
                "-XX:TieredStopAtLevel=" + highestTier, CallBenchmarks.class.getName(), language, caller);
        return Double.parseDouble(
                watch.once(command, "", run -> !run.out().isBlank()).out());
    }
}
