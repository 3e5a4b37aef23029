package pentomino.tetromino.runtime;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import pentomino.support.errors.UsageError;
import pentomino.support.files.ProgramFiles;

/** Writes the file that {@code --tetromino.Lut} names. */
final class LutOutput {
    private LutOutput() {}

    static void write(Env env, String path, List<Source> sources, byte[] content) {
        if (path.equals("-")) {
            new Printer(env.out()).write(content);
            return;
        }
        try {
            TruffleFile file = env.getPublicTruffleFile(path);
            if (file.isRegularFile()) {
                refuseSources(env, file, sources);
            } else if (file.exists() && !file.isDirectory()) {
                try (OutputStream device = file.newOutputStream()) {
                    device.write(content);
                }
                return;
            }
            ProgramFiles.saveAtomically(file, content);
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            throw UsageError.cannot("write " + path, e);
        }
    }

    private static void refuseSources(Env env, TruffleFile file, List<Source> sources) throws IOException {
        TruffleFile real = file.getCanonicalFile();
        for (Source source : sources) {
            String path = source.getPath();
            if (path != null
                    && env.getPublicTruffleFile(path).getCanonicalFile().equals(real)) {
                throw new IOException("it is a part of the program");
            }
        }
    }
}
