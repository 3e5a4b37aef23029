package pentomino.tests.ptml;

import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import pentomino.embed.PentoConsole;

/** An embedded context in which a test runs PTML. */
final class Embedded implements AutoCloseable {
    private final Context context =
            Context.newBuilder("ptml").allowPolyglotAccess(PolyglotAccess.ALL).build();

    Context context() {
        return context;
    }

    PentoConsole console() {
        return PentoConsole.of(context);
    }

    Value load(String program) {
        return context.eval(Source.newBuilder("ptml", program, "test.ptm")
                .mimeType("application/x-ptml+module")
                .buildLiteral());
    }

    /** Returns the program's variables. */
    Value run(String program) {
        Value loaded = load(program);
        loaded.invokeMember("run");
        return loaded.getMember("variables");
    }

    Map<String, Object> state() {
        return console().state().orElseThrow();
    }

    int[] pixels() {
        return console().picture().orElseThrow().pixels().clone();
    }

    @Override
    public void close() {
        context.close();
    }
}
