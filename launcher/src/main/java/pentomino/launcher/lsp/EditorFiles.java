package pentomino.launcher.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pentomino.support.editor.EditorSupport;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceText;

/** The files as the editor sees them: the text of the open ones, and the disk for the rest. */
final class EditorFiles {
    /** An editor may be opened on a home folder, which would take too long to search. */
    private static final int MOST_ENTRIES = 50_000;

    private static final Set<String> SKIPPED = Set.of("node_modules", "target");

    private record Stored(FileTime modified, long size, SourceText text) {}

    private final Map<Path, OpenFile> open = new LinkedHashMap<>();
    private final Map<Path, Stored> stored = new HashMap<>();
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Map<Path, List<Path>> listings = new HashMap<>();

    /** There is none for an address that is no local file's. */
    static Optional<Path> pathOf(String uri) {
        try {
            return uri.startsWith("file:")
                    ? Optional.of(
                            real(Path.of(URI.create(URI.create(escaped(uri)).toASCIIString()))))
                    : Optional.empty();
        } catch (IllegalArgumentException | FileSystemNotFoundException e) {
            return Optional.empty();
        }
    }

    /** Some editors leave these as they are. */
    private static String escaped(String uri) {
        return uri.replace("[", "%5B").replace("]", "%5D").replace(" ", "%20");
    }

    /** The same for every way to one file, even if that is not saved yet. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException e) {
            Path folder = path.getParent();
            return folder == null
                    ? path
                    : real(folder).resolve(path.getFileName()).normalize();
        }
    }

    void addFolder(String uri) {
        pathOf(uri).ifPresent(folders::add);
    }

    void removeFolder(String uri) {
        pathOf(uri).ifPresent(folders::remove);
    }

    void put(OpenFile file) {
        open.put(file.path(), file);
    }

    void close(OpenFile file) {
        open.remove(file.path());
    }

    Collection<OpenFile> allOpen() {
        return open.values();
    }

    Optional<OpenFile> openAt(String uri) {
        return open.values().stream().filter(file -> file.uri().equals(uri)).findFirst();
    }

    Optional<OpenFile> openAt(Path path) {
        return Optional.ofNullable(open.get(real(path)));
    }

    String uriOf(Path path) {
        return openAt(path)
                .map(OpenFile::uri)
                .orElseGet(() -> real(path).toUri().toString());
    }

    SourceText read(Path path) throws IOException {
        Optional<OpenFile> shown = openAt(path);
        if (shown.isPresent()) {
            return new SourceText(shown.get().text(), SourceEncoding.UTF_8);
        }
        BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
        Stored known = stored.get(path);
        if (known == null || !known.modified().equals(now.lastModifiedTime()) || known.size() != now.size()) {
            known = new Stored(now.lastModifiedTime(), now.size(), SourceText.decode(bytesOnDisk(path)));
            stored.put(path, known);
        }
        return known.text();
    }

    /** A pipe or a device might never end. */
    static byte[] bytesOnDisk(Path path) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new IOException("it is no plain file");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return SourceText.readBounded(in);
        }
    }

    /** Files may have come or gone. */
    void forgetListings() {
        listings.clear();
        stored.clear();
    }

    /** The language's files that are open, in the workspace folder of this file, beside it or one folder up. */
    List<Path> around(Path file, EditorSupport language) {
        Set<Path> found = new LinkedHashSet<>();
        folders.stream().filter(file::startsWith).forEach(folder -> found.addAll(listing(folder)));
        Stream.iterate(file.getParent(), Objects::nonNull, Path::getParent)
                .limit(2)
                .forEach(folder -> found.addAll(listing(folder)));
        found.removeIf(path -> !Programs.hasExtensionOf(language, path));
        open.values().stream()
                .filter(other -> other.language().equals(language))
                .forEach(other -> found.add(other.path()));
        return List.copyOf(found);
    }

    private List<Path> listing(Path folder) {
        return listings.computeIfAbsent(
                folder, _ -> filesBelow(folder, folders.contains(folder) ? Integer.MAX_VALUE : 1));
    }

    private static List<Path> filesBelow(Path top, int depth) {
        List<Path> found = new ArrayList<>();
        try {
            Files.walkFileTree(top, Set.of(), depth, new SimpleFileVisitor<>() {
                private int entries;

                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    String name = String.valueOf(folder.getFileName());
                    return !folder.equals(top) && (name.startsWith(".") || SKIPPED.contains(name))
                            ? FileVisitResult.SKIP_SUBTREE
                            : counted();
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (Programs.languageOf(file).isPresent()) {
                        found.add(file);
                    }
                    return counted();
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException fault) {
                    return counted();
                }

                private FileVisitResult counted() {
                    return ++entries < MOST_ENTRIES ? FileVisitResult.CONTINUE : FileVisitResult.TERMINATE;
                }
            });
        } catch (IOException e) {
            // What cannot be listed is not searched.
        }
        found.sort(Comparator.naturalOrder());
        return found;
    }
}
