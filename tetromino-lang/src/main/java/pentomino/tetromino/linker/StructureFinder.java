package pentomino.tetromino.linker;

import com.oracle.truffle.api.source.SourceSection;
import java.io.File;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.FileErrors;
import pentomino.support.errors.NearMiss;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.Piece;
import pentomino.tetromino.parser.SourceForm;

/** Finds the file of a structure or of memory code: in the main program's folder, or else below a folder of the path, which ends in the {@link ProjectFolders}. Folders are listed when first needed. */
public final class StructureFinder {
    private final SearchFolder home;
    private final List<SearchFolder> searchFolders = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Runnable poll;

    /** Takes something to call now and then, by which a long search can be cancelled. */
    public StructureFinder(FileEntry home, List<FileEntry> path, Runnable poll) {
        this.home = new SearchFolder(home, false);
        this.poll = poll;
        searchFolders.add(this.home);
        path.forEach(folder -> searchFolders.add(new SearchFolder(folder, true)));
        ProjectFolders.around(home).forEach(folder -> searchFolders.add(new SearchFolder(folder, true)));
    }

    /** The parts of a path that is written like a class path. */
    public static List<String> foldersOf(String path) {
        return Stream.of(path.split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .toList();
    }

    /** The first file of the name. Within one folder of the path, an earlier form hides a later one. */
    public Optional<FileEntry> find(String name, SourceSection use, SourceForm... forms) {
        for (SearchFolder searched : searchFolders) {
            for (SourceForm form : forms) {
                List<FileEntry> files = searched.files(form).getOrDefault(name, List.of());
                if (files.size() > 1) {
                    throw ProgramError.syntax(
                            use,
                            "ambiguous " + form.noun() + " " + name + ": there are both "
                                    + files.get(0).path() + " and "
                                    + files.get(1).path());
                } else if (!files.isEmpty()) {
                    return Optional.of(files.getFirst());
                }
            }
        }
        return Optional.empty();
    }

    /** The names of all files of a form that can be found. */
    public Set<String> names(SourceForm form) {
        Set<String> names = new TreeSet<>();
        searchFolders.forEach(searched -> names.addAll(searched.files(form).keySet()));
        return names;
    }

    /** What may explain that a name was not found. The structures that lead to the use cannot have been meant. */
    String advice(String name, Set<String> users) {
        Set<String> known = names(SourceForm.STRUCTURE);
        known.removeAll(users);
        for (Piece piece : Piece.values()) {
            known.add(piece.mnemonic());
        }
        return NearMiss.suggestion(name, known) + notesOr(Parser.caseNote(name) + Wire.note(name), name + ".t");
    }

    /** The notes that there are, or else, with no path, one that says how to give it. */
    public String notesOr(String ownNotes, String missingFile) {
        String all = ownNotes + String.join("", notes);
        return all.isEmpty() && searchFolders.size() == 1
                ? "\nnote: there is no " + home.folder.pathOf(missingFile) + "; --tetromino.Path adds folders to search"
                : all;
    }

    private final class SearchFolder {
        private final FileEntry folder;
        private final boolean deep;
        private @Nullable Map<SourceForm, Map<String, List<FileEntry>>> files;

        SearchFolder(FileEntry folder, boolean deep) {
            this.folder = folder;
            this.deep = deep;
        }

        Map<String, List<FileEntry>> files(SourceForm form) {
            if (files == null) {
                Map<SourceForm, Map<String, List<FileEntry>>> found = new HashMap<>();
                Set<String> visited = new HashSet<>(); // links may lead in circles
                for (Queue<FileEntry> left = new ArrayDeque<>(List.of(folder)); !left.isEmpty(); ) {
                    FileEntry next = left.remove();
                    try {
                        if (!deep || visited.add(next.realPath())) {
                            scan(next, found, left);
                        }
                    } catch (IOException
                            | SecurityException
                            | IllegalArgumentException
                            | UnsupportedOperationException e) {
                        String where = next.path().isEmpty() ? "the program's folder" : next.path();
                        notes.add("\nnote: cannot search " + where + ": " + FileErrors.reason(e));
                    }
                }
                files = found;
            }
            return files.getOrDefault(form, Map.of());
        }

        private void scan(
                FileEntry parent, Map<SourceForm, Map<String, List<FileEntry>>> found, Queue<FileEntry> subfolders)
                throws IOException {
            for (String name : new TreeSet<>(parent.list())) {
                poll.run();
                FileEntry child = parent.resolve(name);
                Optional<SourceForm> form = SourceForm.byExtension(name);
                if (form.isPresent() && !isFolder(child)) {
                    found.computeIfAbsent(form.get(), unused -> new HashMap<>())
                            .computeIfAbsent(SourceForm.stemOf(name), unused -> new ArrayList<>())
                            .add(child);
                } else if (deep && isFolder(child)) {
                    subfolders.add(child);
                }
            }
        }

        /** A link that leads out of reach counts as a file, so that the refusal comes only if it is read. */
        private static boolean isFolder(FileEntry entry) {
            try {
                return entry.isFolder();
            } catch (SecurityException e) {
                return false;
            }
        }
    }
}
