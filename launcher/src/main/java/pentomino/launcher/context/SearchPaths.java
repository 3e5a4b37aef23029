package pentomino.launcher.context;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import pentomino.launcher.files.RealPaths;
import pentomino.launcher.io.Shell;
import pentomino.support.cli.SearchPath;

/** The search paths of all languages that have one. */
public final class SearchPaths {
    private static final List<SearchPath> ALL = ServiceLoader.load(SearchPath.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private SearchPaths() {}

    /** The options, with the folders of {@code --path} at the end of each path. */
    static Map<String, String> withFolders(Map<String, String> options, Optional<String> folders) {
        Map<String, String> all = new LinkedHashMap<>(options);
        folders.ifPresent(added -> ALL.forEach(
                path -> all.merge(path.option(), added, (first, last) -> first + File.pathSeparator + last)));
        return all;
    }

    public static Optional<String> optionOf(String language) {
        return ALL.stream()
                .filter(path -> path.language().equals(language))
                .map(SearchPath::option)
                .findFirst();
    }

    /** All that a language's programs in a folder search, in order and as real paths. */
    public static List<Path> foldersOf(String language, Map<String, String> options, Shell shell, Path realFolder)
            throws IOException {
        List<Path> folders = new ArrayList<>();
        for (String folder : optionOf(language).map(options::get).orElse("").split(File.pathSeparator, -1)) {
            if (!folder.isEmpty()) {
                folders.add(RealPaths.of(shell.resolve(folder)));
            }
        }
        folders.addAll(impliedBy(language, realFolder));
        return folders;
    }

    /** What a file searches without being told to, going by its name. */
    static List<Path> impliedBy(Path realFile) {
        Path folder = realFile.getParent();
        return folder == null
                ? List.of()
                : implied(folder, path -> path.isProgram(realFile.getFileName().toString()));
    }

    /** What a language's programs in a folder search without being told to. */
    static List<Path> impliedBy(String language, Path realFolder) {
        return implied(realFolder, path -> path.language().equals(language));
    }

    private static List<Path> implied(Path realFolder, Predicate<SearchPath> applies) {
        return ALL.stream()
                .filter(applies)
                .flatMap(path -> path.impliedFolders(realFolder).stream())
                .toList();
    }
}
