package pentomino.launcher.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import pentomino.support.errors.Diagnostic;

/**
 * Keeps the editor's list of problems current. An open file shows what its own check finds in it, and a closed one what the
 * checks of the open files find in it.
 */
final class ProblemPublisher {
    /** More would only slow the editor down. */
    private static final int MOST_IN_A_FILE = 1000;

    private final Programs programs;
    private final SequencedSet<Path> stale = new LinkedHashSet<>();

    /** For each open file, the problems of its program by their file. */
    private final Map<Path, Map<Path, List<Diagnostic>>> found = new HashMap<>();

    /** The address under which each file's problems are shown, which must serve to clear them too. */
    private final Map<Path, String> shownAs = new HashMap<>();

    ProblemPublisher(Programs programs) {
        this.programs = programs;
    }

    /** The file was opened, edited or closed. It is checked first, and then the others that might use it. */
    void changed(OpenFile file) {
        shownAs.put(file.path(), file.uri());
        programs.files().allOpen().stream()
                .filter(other -> other.language().equals(file.language()))
                .forEach(other -> stale.add(other.path()));
        stale.addFirst(file.path());
    }

    void diskChanged() {
        programs.files().forgetListings();
        programs.files().allOpen().forEach(file -> stale.add(file.path()));
    }

    boolean isStale() {
        return !stale.isEmpty();
    }

    void checkNext(Consumer<PublishDiagnosticsParams> editor) {
        Path path = stale.removeFirst();
        Optional<OpenFile> file = programs.files().openAt(path);
        Set<Path> others =
                new LinkedHashSet<>(found.getOrDefault(path, Map.of()).keySet());
        found.remove(path);
        try {
            file.ifPresent(open -> found.put(path, check(open)));
        } finally {
            editor.accept(problemsIn(path));
        }
        others.addAll(found.getOrDefault(path, Map.of()).keySet());
        others.stream()
                .filter(other ->
                        !other.equals(path) && programs.files().openAt(other).isEmpty())
                .forEach(other -> editor.accept(problemsIn(other)));
    }

    /** The problems of the text as it is now. */
    List<Diagnostic> current(OpenFile file) {
        Map<Path, List<Diagnostic>> known = stale.contains(file.path()) ? null : found.get(file.path());
        return (known == null ? check(file) : known).getOrDefault(file.path(), List.of());
    }

    private Map<Path, List<Diagnostic>> check(OpenFile file) {
        Map<String, Path> paths = new HashMap<>();
        return programs.editorOf(file).problems().stream()
                .distinct()
                .collect(Collectors.groupingBy(problem -> paths.computeIfAbsent(
                        problem.file(), name -> EditorFiles.real(file.path().resolveSibling(name)))));
    }

    private PublishDiagnosticsParams problemsIn(Path path) {
        Optional<OpenFile> open = programs.files().openAt(path);
        var problems = found.entrySet().stream()
                .filter(check -> open.isEmpty() || check.getKey().equals(path))
                .flatMap(check -> check.getValue().getOrDefault(path, List.of()).stream())
                .limit(MOST_IN_A_FILE)
                .map(Protocol::diagnostic)
                .distinct()
                .toList();
        String uri = shownAs.computeIfAbsent(path, programs.files()::uriOf);
        return new PublishDiagnosticsParams(
                uri, problems, open.map(OpenFile::version).orElse(null));
    }
}
