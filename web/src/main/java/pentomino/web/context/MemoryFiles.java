package pentomino.web.context;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import pentomino.support.files.ProgramFiles;

/** A game's files by their absolute paths. Relative paths start at the program's folder, below which alone it may write. */
public final class MemoryFiles {
    public static final String PROGRAM_FOLDER = "/game";

    private final NavigableMap<String, byte[]> files = new TreeMap<>();
    private final BiConsumer<String, byte[]> saves;

    /** The listener hears of each file that is written, by its path from the program's folder. */
    public MemoryFiles(BiConsumer<String, byte[]> saves) {
        this.saves = saves;
    }

    public void add(String path, byte[] content) {
        files.put(absolute(path), content);
    }

    public String absolute(String path) {
        Deque<String> names = new ArrayDeque<>();
        for (String name : (path.startsWith("/") ? path : PROGRAM_FOLDER + "/" + path).split("/", -1)) {
            if (name.equals("..")) {
                names.pollLast();
            } else if (!name.isEmpty() && !name.equals(".")) {
                names.add(name);
            }
        }
        return "/" + String.join("/", names);
    }

    public boolean isFile(String path) {
        return files.containsKey(absolute(path));
    }

    public boolean isFolder(String path) {
        String prefix = prefixOf(path);
        String first = files.ceilingKey(prefix);
        return first != null && first.startsWith(prefix);
    }

    public Set<String> list(String folder) throws IOException {
        if (!isFolder(folder)) {
            throw new NoSuchFileException(folder);
        }
        String prefix = prefixOf(folder);
        Set<String> names = new TreeSet<>();
        for (String path : files.keySet()) {
            if (path.startsWith(prefix)) {
                names.add(path.substring(prefix.length()).split("/", 2)[0]);
            }
        }
        return names;
    }

    public byte[] read(String path) throws IOException {
        byte[] content = files.get(absolute(path));
        if (content == null) {
            throw new NoSuchFileException(path);
        }
        return content;
    }

    public void write(String path, byte[] content) throws IOException {
        String place = absolute(path);
        if (!place.startsWith(PROGRAM_FOLDER + "/")) {
            throw new SecurityException("it is outside the program's folder");
        }
        for (int slash = place.lastIndexOf('/'); slash > 0; slash = place.lastIndexOf('/', slash - 1)) {
            if (files.containsKey(place.substring(0, slash))) {
                throw new FileAlreadyExistsException(path);
            }
        }
        files.put(place, content);
        if (!ProgramFiles.isDraftName(place.substring(place.lastIndexOf('/') + 1))) {
            saves.accept(place.substring(PROGRAM_FOLDER.length() + 1), content);
        }
    }

    public void delete(String path) {
        files.remove(absolute(path));
    }

    private String prefixOf(String folder) {
        String place = absolute(folder);
        return place.equals("/") ? place : place + "/";
    }
}
