package pentomino.ptml.runtime.io;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import pentomino.ptml.parser.Bytes;
import pentomino.ptml.parser.Includes;
import pentomino.ptml.runtime.memory.ValueArray;
import pentomino.ptml.runtime.values.Errors;
import pentomino.ptml.runtime.values.MemoryBudget;
import pentomino.support.files.ProgramFiles;

/** The file commands. Paths are the program's own strings. */
public record FileAccess(ProgramFiles files) {
    public boolean exists(String path) {
        return !Bytes.trim(path).isEmpty() && access(path, TruffleFile::exists);
    }

    public String load(String path) {
        return access(path, file -> {
            if (!file.exists()) {
                throw Errors.of("File not found", Bytes.trim(path));
            }
            MemoryBudget.checkLength(file.size());
            byte[] content = ProgramFiles.readBytes(file);
            MemoryBudget.checkLength(content.length);
            return Bytes.of(content);
        });
    }

    public void loadInto(String path, ValueArray array) {
        String content = load(path);
        if (!array.exists()) {
            array.create(0);
        }
        array.reserve(content.length());
        content.chars().forEach(array::push);
    }

    public void save(String path, String content) {
        save(path, Bytes.toArray(content));
    }

    public void save(String path, ValueArray array) {
        byte[] content = new byte[array.length()];
        for (int i = 0; i < content.length; i++) {
            content[i] = (byte) array.number(i);
        }
        save(path, content);
    }

    private void save(String path, byte[] content) {
        access(path, file -> {
            ProgramFiles.saveAtomically(file, content);
            return file;
        });
    }

    private interface Access<T> {
        T apply(TruffleFile file) throws IOException;
    }

    private <T> T access(String written, Access<T> access) {
        String path = Bytes.decode(Bytes.trim(written));
        if (path.isEmpty()) {
            throw Errors.of("Pathname is empty");
        }
        try {
            return access.apply(files.resolve(path));
        } catch (IOException | SecurityException | IllegalArgumentException | UnsupportedOperationException e) {
            throw Errors.of(Includes.refusal(path, e));
        }
    }
}
