package pentomino.example;

import java.util.List;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import pentomino.console.Key;
import pentomino.embed.PentoConsole;

/** Pentomino from Java. With the argument {@code window} it ends by showing a game. */
public final class Tour {
    private static final String GAME = """
            ~play
            #dot {
            #
            }
            ~play {
              @B {
                $x = call:twice[$x + 1]
              }
              clear
              display #dot @ ([$x], [0])
            }
            """;

    private static final String LIBRARY = """
            EXIT
            square:
            MUL n,n,n
            RET
            """;

    private Tour() {}

    public static void main(String[] arguments) {
        callATapeProgram();
        playAGame(List.of(arguments).contains("window"));
        catchAnError();
        limitAStranger();
        shareAnEngine();
    }

    /** With the module MIME type, eval gives the program object and runs nothing. */
    private static Source module(String language, String name, String text) {
        return Source.newBuilder(language, text, name)
                .mimeType("application/x-" + language + "+module")
                .buildLiteral();
    }

    private static void callATapeProgram() {
        try (Context context = Context.create("tetriscript")) {
            Value shift = context.eval(module("tetriscript", "shift.bf", ",[+.,]"));
            System.out.println("HAL shifted is " + shift.execute("HAL").asString());
        }
    }

    private static void playAGame(boolean inWindow) {
        try (Context context = Context.newBuilder("cgl")
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .build()) {
            context.getPolyglotBindings().putMember("twice", (ProxyExecutable) values -> 2 * values[0].asInt());
            Value game = context.eval(module("cgl", "dot.cg", GAME));
            PentoConsole console = PentoConsole.of(context);
            console.playKeys("1 press RIGHT\n");
            console.onFrame(frame -> {
                if (frame == 2) {
                    console.press(Key.RIGHT);
                }
            });
            console.allowFrames(5);
            game.invokeMember("run");
            int x = game.getMember("variables").getMember("x").asInt();
            System.out.printf(
                    "after %d frames the dot is at %d, in colour %06x%n",
                    console.frame(), x, console.picture().orElseThrow().get(x, 0));
            if (inWindow) {
                console.allowFrames(Long.MAX_VALUE);
                console.withWindow(() -> game.invokeMember("run"));
            }
        } catch (PolyglotException e) {
            if (!e.isCancelled()) { // closing the window cancels the context
                throw e;
            }
        }
    }

    private static void catchAnError() {
        try (Context context = Context.create("ptml")) {
            context.eval("ptml", "CALL divide\nEXIT\ndivide:\nDIV n,1,0\n");
        } catch (PolyglotException e) {
            System.out.println(
                    e.getMessage() + " at line " + e.getSourceLocation().getStartLine() + ", in "
                            + e.getPolyglotStackTrace().iterator().next().getRootName());
        }
    }

    private static void limitAStranger() {
        ResourceLimits limits =
                ResourceLimits.newBuilder().statementLimit(100_000, null).build();
        try (Context context = Context.newBuilder("ptml").resourceLimits(limits).build()) {
            context.eval("ptml", "again:\nGOTO again\n");
        } catch (PolyglotException e) {
            System.out.println("an endless loop " + (e.isResourceExhausted() ? "hit the statement limit" : "failed"));
        }
    }

    /** The contexts share the parsed and compiled library, and each has its own variables. */
    private static void shareAnEngine() {
        Source library = module("ptml", "library.ptm", LIBRARY);
        try (Engine engine = Engine.create("ptml")) {
            List<Integer> squares = IntStream.rangeClosed(1, 4)
                    .parallel()
                    .mapToObj(n -> {
                        try (Context context =
                                Context.newBuilder("ptml").engine(engine).build()) {
                            Value program = context.eval(library);
                            program.getMember("variables").putMember("n", n);
                            program.invokeMember("call", "square");
                            return context.getBindings("ptml").getMember("n").asInt();
                        }
                    })
                    .toList();
            System.out.println("squares from four contexts: " + squares);
        }
    }
}
