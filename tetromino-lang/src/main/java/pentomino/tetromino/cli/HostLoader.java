package pentomino.tetromino.cli;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pentomino.support.cli.CommandHost;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.UsageError;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;
import pentomino.tetromino.TetrominoChecker;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.SourceForm;

/** Links the structures that a command names. Those of one folder share the files that they use. */
final class HostLoader {
    private final CommandHost host;
    private final List<FileEntry> path = new ArrayList<>();
    private final Map<String, Linker> linkers = new HashMap<>();

    HostLoader(CommandHost host, String path) {
        this.host = host;
        StructureFinder.foldersOf(path).forEach(folder -> this.path.add(new HostEntry(host, folder)));
    }

    /** Reads the file that a command names, which must not be of another form. */
    static Source read(CommandHost host, String file, SourceForm form) {
        if (SourceForm.byExtension(file).orElse(form) != form) {
            throw new UsageError("this command takes a file that ends in " + form.extension() + ", not " + file);
        }
        boolean isStandardInput = file.equals("-");
        Source source = SourceFile.of(
                        TetrominoLanguage.ID, isStandardInput ? "<stdin>" : file, SourceText.decode(host.read(file)))
                .source();
        return new TetrominoChecker().withinLimits(source, () -> source);
    }

    Structure load(String file) {
        Source source = read(host, file, SourceForm.STRUCTURE);
        return linkers.computeIfAbsent(FileEntry.folderOf(file), this::linkerFor)
                .link(Parser.parse(source), !file.equals("-"));
    }

    private Linker linkerFor(String folder) {
        return new Linker(new StructureFinder(new HostEntry(host, folder), path, () -> {}));
    }
}
