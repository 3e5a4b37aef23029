package pentomino.launcher.profile;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleContext;
import com.oracle.truffle.api.instrumentation.ThreadsActivationListener;
import com.oracle.truffle.api.instrumentation.TruffleInstrument;
import com.oracle.truffle.api.source.SourceSection;
import com.oracle.truffle.tools.profiler.CPUSampler;
import com.oracle.truffle.tools.profiler.StackTraceEntry;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionDescriptors;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.jspecify.annotations.Nullable;

/** Asks Truffle's CPU sampler for the stack and a {@link LineTracker} for the line, and reports when the context closes. */
@TruffleInstrument.Registration(id = "profile", name = "Hottest subroutines and lines")
public final class ProfileInstrument extends TruffleInstrument {
    /** Giving this option is what starts the instrument. */
    public static final String ROWS_OPTION = "profile.Rows";

    @Option(
            name = "Rows",
            help = "How many subroutines and lines `pento profile` lists.",
            usageSyntax = "N",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    public static final OptionKey<Integer> ROWS = new OptionKey<>(10);

    private static final int PERIOD_MILLISECONDS = 2;
    private static final int MOST_WAIT_MILLISECONDS = 5000;

    private final Profile profile = new Profile();
    private final LineTracker lines = new LineTracker();
    private volatile @Nullable Thread program;
    private volatile boolean closed;

    @Override
    protected OptionDescriptors getOptionDescriptors() {
        return new ProfileInstrumentOptionDescriptors();
    }

    @Override
    protected void onCreate(Env env) {
        lines.attachTo(env.getInstrumenter());
        env.getInstrumenter().attachThreadsActivationListener(new ThreadsActivationListener() {
            @Override
            public void onEnterThread(TruffleContext context) {
                if (program == null) {
                    program = Thread.currentThread();
                }
            }

            @Override
            public void onLeaveThread(TruffleContext context) {}
        });
        CPUSampler sampler = env.lookup(env.getInstruments().get("cpusampler"), CPUSampler.class);
        Thread.ofPlatform().daemon().name("pento profile").start(() -> sample(sampler));
    }

    @Override
    protected void onDispose(Env env) {
        closed = true;
        PrintStream out = new PrintStream(env.out(), false, StandardCharsets.UTF_8);
        out.print(profile.report(Math.max(1, env.getOptions().get(ROWS))));
        out.flush();
    }

    /** A program that waits, for the next frame or for input, is not sampled. */
    private void sample(CPUSampler sampler) {
        try {
            while (!closed) {
                Thread.sleep(PERIOD_MILLISECONDS);
                Thread sampled = program;
                if (sampled != null && sampled.getState() == Thread.State.RUNNABLE) {
                    Optional<SourceSection> line = lines.current();
                    long asked = System.nanoTime();
                    List<StackTraceEntry> stack = sampler.takeSample(MOST_WAIT_MILLISECONDS, TimeUnit.MILLISECONDS)
                            .get(sampled);
                    if (stack != null && !stack.isEmpty()) {
                        // The stack comes at the next safepoint, so a long command gets the samples that it held up.
                        long waited = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - asked);
                        profile.add(stack, line, 1 + (int) waited / PERIOD_MILLISECONDS);
                    }
                }
            }
        } catch (InterruptedException | IllegalStateException e) {
            // The context has closed between two samples.
        }
    }
}
