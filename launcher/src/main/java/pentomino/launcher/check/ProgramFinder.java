package pentomino.launcher.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import pentomino.launcher.cli.ProgramFile;
import pentomino.launcher.io.Shell;
import pentomino.support.cli.HostEntry;
import pentomino.support.errors.UsageError;
import pentomino.support.text.SourceText;

/** Finds the programs in a folder and its subfolders. Hidden names, links to folders and other tools' folders are passed over. */
public final class ProgramFinder {
    private static final Set<String> OF_OTHER_TOOLS = Set.of("node_modules", "target");
    private static final int OPENING_BYTES = 256;

    private ProgramFinder() {}

    /** The programs in the order of their paths. A chosen language picks those that are in it. */
    public static List<ProgramFile> programsIn(Shell shell, ProgramFile folder) {
        if (!folder.numbers().isEmpty()) {
            throw new UsageError("numbers follow a CGL file, not a folder");
        }
        List<ProgramFile> found = new ArrayList<>();
        add(new HostEntry(shell.resolve(folder.path()), folder.path().equals(".") ? "" : folder.path()), found);
        found.removeIf(
                file -> folder.language().isPresent() && !folder.language().equals(file.findLanguage()));
        if (found.isEmpty()) {
            throw new UsageError("there is no program in " + folder.path());
        }
        return found;
    }

    private static void add(HostEntry folder, List<ProgramFile> found) {
        try {
            for (String name : new TreeSet<>(folder.list())) {
                HostEntry entry = folder.resolve(name);
                if (name.startsWith(".") || OF_OTHER_TOOLS.contains(name)) {
                    continue;
                }
                if (entry.isFolder() && !entry.isLink()) {
                    add(entry, found);
                } else if (entry.isFile() && isProgram(entry)) {
                    found.add(ProgramFile.of(entry.path()));
                }
            }
        } catch (IOException e) {
            throw UsageError.cannot("read " + (folder.path().isEmpty() ? "." : folder.path()), e);
        }
    }

    /** Most text files are prose, so one counts only if it has Tuga's header. */
    private static boolean isProgram(HostEntry file) {
        if (!file.path().toLowerCase(Locale.ROOT).endsWith(".txt")) {
            return ProgramFile.of(file.path()).findLanguage().isPresent();
        }
        try (InputStream in = Files.newInputStream(file.file())) {
            return SourceText.decode(in.readNBytes(OPENING_BYTES)).text().matches("(?s)0?TUGA.*");
        } catch (IOException e) {
            return false;
        }
    }
}
