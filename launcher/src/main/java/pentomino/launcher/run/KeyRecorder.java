package pentomino.launcher.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import pentomino.console.Device;
import pentomino.console.KeyScript;
import pentomino.console.record.Recorder;
import pentomino.support.text.KeyScriptFormat;

/** Writes the keys that a program saw as a key script. */
final class KeyRecorder implements Recorder {
    private final OutputStream out;

    KeyRecorder(OutputStream out, long seed) throws IOException {
        this.out = out;
        writeLine(KeyScriptFormat.seedLine(seed));
    }

    void add(KeyScript.Entry entry) throws IOException {
        writeLine(KeyScriptFormat.line(entry));
    }

    @Override
    public Optional<byte[]> finish(Optional<Device> device, boolean programFinished) {
        return Optional.empty();
    }

    @Override
    public boolean wasCut() {
        return false;
    }

    private void writeLine(String line) throws IOException {
        out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
