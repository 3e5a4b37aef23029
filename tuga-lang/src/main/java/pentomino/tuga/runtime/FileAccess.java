package pentomino.tuga.runtime;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import pentomino.support.runtime.LanguageContext;
import pentomino.tuga.calculator.CalculatorFile;
import pentomino.tuga.calculator.ProgramText;
import pentomino.tuga.check.FileFinder;

/** Reads the files that a running program names, and reports once what is amiss with each. */
public final class FileAccess {
    private final FileFinder files;
    private final LanguageContext context;
    private final Set<String> reported = new HashSet<>();

    FileAccess(FileFinder files, LanguageContext context) {
        this.files = files;
        this.context = context;
    }

    /** The sprite data of an AppVar. */
    public byte[] appVar(String name) {
        String fileName = files.find(name, false);
        try {
            CalculatorFile.Contents appVar =
                    CalculatorFile.appVarIn(files.file(fileName).bytes());
            appVar.warnings().forEach(warning -> reportOnce(fileName + ": warning: " + warning));
            return appVar.body();
        } catch (IOException | SecurityException e) {
            throw FileFinder.unreadable(fileName, e);
        }
    }

    /** The text of another program, or nothing if the name is that of the main one. */
    Optional<Source> program(String name, IncrementalCompiler compiler) {
        String fileName = files.find(name, true);
        if (fileName.equals(files.mainFileName())) {
            return Optional.empty();
        }
        try {
            ProgramText text = compiler.read(files.file(fileName));
            text.warnings().forEach(warning -> reportOnce(warning.toString()));
            return Optional.of(text.source());
        } catch (IOException | SecurityException e) {
            throw FileFinder.unreadable(fileName, e);
        }
    }

    private void reportOnce(String warning) {
        if (reported.add(warning)) {
            context.report(warning);
        }
    }
}
