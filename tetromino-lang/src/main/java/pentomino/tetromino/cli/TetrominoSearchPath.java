package pentomino.tetromino.cli;

import java.nio.file.Path;
import java.util.List;
import pentomino.support.cli.HostEntry;
import pentomino.support.cli.SearchPath;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.linker.ProjectFolders;
import pentomino.tetromino.parser.SourceForm;

/** Tells the launcher of the {@link ProjectFolders}, so that it lets a program read them. */
public final class TetrominoSearchPath implements SearchPath {
    @Override
    public String language() {
        return TetrominoLanguage.ID;
    }

    @Override
    public String option() {
        return TetrominoLanguage.ID + ".Path";
    }

    @Override
    public boolean isProgram(String fileName) {
        return SourceForm.byExtension(fileName).isPresent();
    }

    @Override
    public List<Path> impliedFolders(Path folder) {
        return ProjectFolders.around(new HostEntry(folder, folder.toString())).stream()
                .map(entry -> ((HostEntry) entry).file())
                .toList();
    }
}
