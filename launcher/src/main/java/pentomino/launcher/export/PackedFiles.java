package pentomino.launcher.export;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pentomino.launcher.files.RealPaths;
import pentomino.launcher.io.Shell;
import pentomino.support.errors.UsageError;

/**
 * The files that go into a page, and their paths there. Those in the program's folder keep their paths from it. Each folder
 * of a search path becomes {@code /pathN}, with no subfolders, so that the page tells nothing of where they were.
 */
final class PackedFiles {
    private final Shell shell;
    private final Path folder;
    private final List<Path> searched;
    private final Map<String, Path> byPagePath = new LinkedHashMap<>();

    /** The folders are real paths. */
    PackedFiles(Shell shell, Path folder, List<Path> searched) {
        this.shell = shell;
        this.folder = folder;
        this.searched = searched;
    }

    void addProgram(Path file) {
        byPagePath.put(file.getFileName().toString(), file);
    }

    /** Adds a file as the program names it, or returns false if it is out of the program's reach. */
    boolean add(Path named) throws IOException {
        Path file = named.normalize();
        Path real = RealPaths.of(named);
        if (!real.startsWith(folder) && searched.stream().noneMatch(real::startsWith)) {
            return false;
        }
        if (Files.isRegularFile(real)) {
            Path known = file.startsWith(folder) ? file : real;
            byPagePath.putIfAbsent(pagePathOf(known, real, file.getFileName().toString()), known);
        }
        return true;
    }

    /** Adds what {@code --include} names: a file, or all below a folder that is neither hidden nor the page itself. */
    void include(String path, Path output) throws IOException {
        Path given = Files.exists(shell.resolve(path)) ? shell.resolve(path) : folder.resolve(path);
        if (!Files.exists(given)) {
            throw new UsageError("cannot include " + path + ": no such file or folder");
        }
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(given)) {
            requireWithinReach(given.toRealPath(), path);
            collect(given.toRealPath(), files);
            files.remove(output);
        } else {
            files.add(Objects.requireNonNull(given.getParent()).toRealPath().resolve(given.getFileName()));
        }
        for (Path file : files) {
            requireWithinReach(file, Files.isDirectory(given) ? shown(file) : path);
        }
    }

    /** The search path in the page. */
    String searchPath() {
        return IntStream.range(0, searched.size())
                .mapToObj(PackedFiles::pageFolder)
                .filter(name -> byPagePath.keySet().stream().anyMatch(path -> path.startsWith(name + "/")))
                .collect(Collectors.joining(":"));
    }

    Map<String, Path> byPagePath() {
        return byPagePath;
    }

    /** A file's path for the user: from the program's folder. */
    String shown(Path file) {
        return file.startsWith(folder) ? folder.relativize(file).toString() : file.toString();
    }

    private void requireWithinReach(Path file, String name) throws IOException {
        if (!add(file)) {
            throw new UsageError("cannot include " + name + ": it is outside the program's folder");
        }
    }

    private String pagePathOf(Path file, Path real, String name) {
        if (!folder.equals(file.getParent())) {
            for (int i = 0; i < searched.size(); i++) {
                if (real.startsWith(searched.get(i))) {
                    return pageFolder(i) + "/" + name;
                }
            }
        }
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    private static String pageFolder(int index) {
        return "/path" + (index + 1);
    }

    private static void collect(Path parent, List<Path> files) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            for (Path child : children.sorted().toList()) {
                if (child.getFileName().toString().startsWith(".")) {
                    continue;
                }
                if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                    collect(child, files);
                } else {
                    files.add(child);
                }
            }
        }
    }
}
