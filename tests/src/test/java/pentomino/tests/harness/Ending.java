package pentomino.tests.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import pentomino.embed.PentoConsole;

/** How an embedded program ended: its error with the line, or else an empty text, and its state. */
public record Ending(String error, Map<String, Object> state) {
    /** Runs the program for at most so many frames. */
    public static Ending of(Context context, String language, String program, int frames) {
        PentoConsole console = PentoConsole.of(context);
        console.allowFrames(frames);
        String error = "";
        try {
            context.eval(language, program);
        } catch (PolyglotException e) {
            assertThat(e.isInternalError()).as(e.toString()).isFalse();
            error = e.getSourceLocation().getStartLine() + ": " + e.getMessage();
        }
        return new Ending(error, console.state().orElseThrow());
    }
}
