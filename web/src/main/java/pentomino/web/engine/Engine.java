package pentomino.web.engine;

import org.teavm.jso.JSBody;

/** The compiled script's entry point. */
public final class Engine {
    private Engine() {}

    /** Only a main method may wait in TeaVM, and it takes no objects; so the host is a variable around the script. */
    public static void main(String[] arguments) {
        new GameRun(host()).run();
    }

    @JSBody(script = "return pentoHost;")
    private static native Host host();
}
