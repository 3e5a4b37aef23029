package pentomino.launcher.lsp;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import pentomino.support.check.ProgramSource;
import pentomino.support.editor.Document;
import pentomino.support.editor.Editor;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Workspace;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** Gives each open file its language, and an {@link Editor} that knows the files around it. */
final class Programs {
    private static final List<EditorSupport> LANGUAGES = ServiceLoader.load(EditorSupport.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private final EditorFiles files = new EditorFiles();
    private final Map<EditorSupport, Workspace> workspaces = new HashMap<>();
    private final Path workingFolder;
    private final ProgramSource.OptionLookup options;
    private int unsavedFiles;

    Programs(Path workingFolder, ProgramSource.OptionLookup options) {
        this.workingFolder = EditorFiles.real(workingFolder);
        this.options = options;
    }

    static Optional<EditorSupport> languageOf(Path file) {
        return LANGUAGES.stream()
                .filter(language -> hasExtensionOf(language, file))
                .findFirst();
    }

    static boolean hasExtensionOf(EditorSupport language, Path file) {
        return language.extensions().stream().anyMatch(file.toString().toLowerCase(Locale.ROOT)::endsWith);
    }

    EditorFiles files() {
        return files;
    }

    /** The extension decides the language, or else what the editor calls it. A file of no language is left alone. */
    Optional<OpenFile> open(String uri, String languageId, int version, String text) {
        Optional<Path> saved = EditorFiles.pathOf(uri);
        return saved.flatMap(Programs::languageOf)
                .or(() -> LANGUAGES.stream()
                        .filter(language -> language.checker().language().equalsIgnoreCase(languageId))
                        .findFirst())
                .map(language -> new OpenFile(
                        uri,
                        saved.orElseGet(() -> workingFolder.resolve("Untitled-" + ++unsavedFiles
                                + language.extensions().getFirst())),
                        language,
                        version,
                        text));
    }

    Editor editorOf(OpenFile file) {
        EditorSupport language = file.language();
        SourceFile text = SourceFile.of(
                language.checker().language(),
                file.path().toString(),
                new SourceText(file.text(), SourceEncoding.UTF_8));
        FileEntry working = new EditorEntry(files, workingFolder);
        FileEntry folder = new EditorEntry(files, file.path()).parent().orElse(working);
        return workspaces
                .computeIfAbsent(language, _ -> new Workspace(language, used -> filesAround(used, language)))
                .open(new ProgramSource(text, folder, working, options));
    }

    String uriOf(Document document) {
        return files.uriOf(Path.of(document.path()));
    }

    private List<FileEntry> filesAround(Document used, EditorSupport language) {
        return files.around(EditorFiles.real(Path.of(used.path())), language).stream()
                .<FileEntry>map(path -> new EditorEntry(files, path))
                .toList();
    }
}
