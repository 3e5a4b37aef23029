package pentomino.tetromino.commands;

import java.nio.file.Path;
import java.util.List;
import pentomino.support.commands.HostEntry;
import pentomino.support.commands.SearchPath;
import pentomino.tetromino.TetrominoLanguage;
import pentomino.tetromino.linker.Library;
import pentomino.tetromino.linker.ProjectFolders;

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
        return Library.hasExtension(fileName);
    }

    @Override
    public List<Path> impliedFolders(Path folder) {
        return ProjectFolders.around(new HostEntry(folder, folder.toString())).stream()
                .map(entry -> ((HostEntry) entry).file())
                .toList();
    }
}
