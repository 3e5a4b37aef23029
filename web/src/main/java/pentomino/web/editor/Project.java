package pentomino.web.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.graalvm.options.OptionKey;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.editor.Editor;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Workspace;
import pentomino.support.errors.NearMiss;
import pentomino.support.files.FileEntry;
import pentomino.web.context.MemoryFiles;

/** The files and options of a {@link Question}, in the form that checkers and editors take. */
final class Project {
    private final Question question;
    private final EditorSupport language;
    private final MemoryFiles files = new MemoryFiles((_, _) -> {});
    private final Set<String> read = new TreeSet<>();
    private final FileEntry root = new MemoryEntry(files, "", path -> read.add(normalized(path)));
    private final Map<OptionKey<?>, String> options;

    /** Throws an {@link IllegalArgumentException} for an unknown option or a bad value. */
    Project(Question question) {
        this.question = question;
        this.language = supportOf(question.getLanguage());
        for (Question.File file : question.getFiles()) {
            files.add(file.getPath(), file.getBytes().copyToJavaArray());
        }
        this.options = givenOptions();
    }

    Checker checker() {
        return language.checker();
    }

    ProgramSource main() throws IOException {
        return source(question.getProgram());
    }

    /** The file that is asked about, taken as a main one. */
    ProgramSource asked() throws IOException {
        return source(question.getPath());
    }

    /** The editor of the file that is asked about. */
    Editor editor() throws IOException {
        return new Workspace(language, _ -> sourceFiles()).open(asked());
    }

    /** The files that have been read so far. */
    Set<String> filesRead() {
        return Set.copyOf(read);
    }

    /** A file's path as the playground has it, however a program spells it. */
    String normalized(String path) {
        String real = files.absolute(path);
        String prefix = MemoryFiles.PROGRAM_FOLDER + "/";
        return real.startsWith(prefix) ? real.substring(prefix.length()) : real;
    }

    private ProgramSource source(String path) throws IOException {
        return new ProgramSource(
                root.resolve(path).read(question.getLanguage()),
                root.resolve(FileEntry.folderOf(path)),
                root,
                ProgramSource.OptionLookup.of(options));
    }

    private static EditorSupport supportOf(String id) {
        for (EditorSupport support : ServiceLoader.load(EditorSupport.class)) {
            if (support.checker().language().equals(id)) {
                return support;
            }
        }
        throw new IllegalArgumentException("unknown language " + id);
    }

    private List<FileEntry> sourceFiles() {
        List<FileEntry> found = new ArrayList<>();
        for (Question.File file : question.getFiles()) {
            if (language.extensions().stream().anyMatch(file.getPath().toLowerCase(Locale.ROOT)::endsWith)) {
                found.add(root.resolve(file.getPath()));
            }
        }
        return found;
    }

    private Map<OptionKey<?>, String> givenOptions() {
        Map<String, OptionKey<?>> known = new TreeMap<>();
        checker().options().forEach(option -> known.put(option.getName(), option.getKey()));
        Map<OptionKey<?>, String> given = new HashMap<>();
        for (String option : question.getOptions()) {
            String[] parts = option.split("=", 2);
            OptionKey<?> key = known.get(parts[0]);
            if (key == null) {
                throw new IllegalArgumentException(
                        "unknown option --" + parts[0] + NearMiss.suggestion(parts[0], known.keySet()));
            }
            key.getType().convert(parts[1]); // refuses a bad value, even if no check reads it
            given.put(key, parts[1]);
        }
        return given;
    }
}
