package pentomino.launcher.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import pentomino.console.Console;
import pentomino.console.Device;
import pentomino.console.KeyScript;
import pentomino.console.record.Recorder;
import pentomino.support.text.KeyScriptFormat;

/** Writes the keys that a program saw as a key script. */
final class KeyRecorder implements Recorder {
    private final OutputStream out;
    private final Console console;
    private boolean hasVersionLine;

    KeyRecorder(OutputStream out, Console console) throws IOException {
        this.out = out;
        this.console = console;
        writeLine(KeyScriptFormat.seedLine(console.seed()));
    }

    void add(KeyScript.Entry entry) throws IOException {
        if (!hasVersionLine && KeyScriptFormat.needsVersionLine(entry.event())) {
            hasVersionLine = true;
            writeLine(KeyScriptFormat.versionLine());
        }
        writeLine(KeyScriptFormat.line(entry));
    }

    /** The replay of a run that did not end by itself has to be told where to stop. */
    void noteStop() throws IOException {
        writeLine("# To stop where the recording did: --frames " + console.frames());
    }

    @Override
    public Optional<byte[]> finish(Optional<Device> device, boolean programFinished) throws IOException {
        if (console.keyboard().wasSentKeys()) {
            writeLine(KeyScriptFormat.EXCLUSIVE);
        }
        return Optional.empty();
    }

    private void writeLine(String line) throws IOException {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
