package pentomino.tetromino.cli;

import java.io.PrintWriter;
import pentomino.support.errors.Diagnostic;

/** One line of a terminal, which is written over as work gets done and wiped at the end. */
final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;
    private static final int LONGEST_NAME = 30;
    private static final String WIPE_LINE = "\r\033[K";

    private final PrintWriter terminal;
    private final int total;
    private int done;

    ProgressBar(PrintWriter terminal, int total) {
        this.terminal = terminal;
        this.total = total;
        show("");
    }

    synchronized void advance(String name) {
        done++;
        show(Diagnostic.printable(name.substring(0, Math.min(name.length(), LONGEST_NAME))));
    }

    @Override
    public synchronized void close() {
        terminal.append(WIPE_LINE).flush();
    }

    private void show(String name) {
        int filled = WIDTH * done / total;
        terminal.append(WIPE_LINE + "[" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "] " + done + "/" + total
                        + " " + name)
                .flush();
    }
}
