package pentomino.support.editor;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import pentomino.support.check.ProgramSource;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** The files of one language that an editor can see, and which of them form a program. It is not for several threads. */
public final class Workspace {
    private final EditorSupport language;
    private final Function<Document, List<FileEntry>> filesAround;
    private final Map<String, Document> latest = new HashMap<>();

    /** Takes a way to list the files that might use a given one. */
    public Workspace(EditorSupport language, Function<Document, List<FileEntry>> filesAround) {
        this.language = language;
        this.filesAround = filesAround;
    }

    public Editor open(ProgramSource file) {
        String path = file.source().getName();
        FileEntry entry =
                file.folder().resolve(path.substring(FileEntry.folderOf(path).length()));
        return new Editor(language, this, document(idOf(entry), file));
    }

    /** The file that a symbol stands for. */
    Optional<Document> fileOf(Document user, Symbol symbol) {
        return language.fileOf(user, symbol).flatMap(file -> read(file, user));
    }

    /** The files that name this one as a symbol of this kind. */
    List<Document> usersOf(Document used, Symbol.Kind kind) {
        return filesAround.apply(used).stream()
                .flatMap(file -> read(file, used).stream())
                .filter(user -> user.text().contains(used.stem())
                        && !usesOf(used, kind, user).isEmpty())
                .toList();
    }

    /** Where one file names another. */
    List<Mention> usesOf(Document used, Symbol.Kind kind, Document user) {
        String stem = used.stem();
        Map<Symbol, Boolean> isUsed = new HashMap<>();
        return user.index().mentions().stream()
                .filter(mention -> mention.symbol().kind() == kind
                        && mention.symbol().name().contains(stem))
                .filter(mention -> isUsed.computeIfAbsent(
                        mention.symbol(),
                        symbol -> language.fileOf(user, symbol)
                                .filter(file -> idOf(file).equals(used.id()))
                                .isPresent()))
                .toList();
    }

    /** The file first, and then the other files of each program that it is a part of. */
    List<Document> programOf(Document document) {
        if (language.parts() == EditorSupport.Parts.NONE) {
            return List.of(document);
        }
        List<Document> mains = reached(List.of(document), file -> usersOf(file, Symbol.Kind.FILE));
        return reached(mains, this::partsOf);
    }

    /** These files, and all to which any number of steps lead. */
    static List<Document> reached(List<Document> first, Function<Document, List<Document>> step) {
        List<Document> all = new ArrayList<>(first);
        Set<String> seen = new HashSet<>(first.stream().map(Document::id).toList());
        for (int i = 0; i < all.size(); i++) {
            step.apply(all.get(i)).stream().filter(next -> seen.add(next.id())).forEach(all::add);
        }
        return all;
    }

    private List<Document> partsOf(Document main) {
        return main.index().mentions().stream()
                .map(Mention::symbol)
                .filter(symbol -> symbol.kind() == Symbol.Kind.FILE)
                .distinct()
                .flatMap(symbol -> fileOf(main, symbol).stream())
                .toList();
    }

    /** A file that cannot be read is passed over, since the check reports it. */
    private Optional<Document> read(FileEntry file, Document near) {
        try {
            String id = idOf(file);
            if (id.equals(near.id())) {
                return Optional.of(near);
            }
            if (!file.isFile() || file.size() > SourceText.LONGEST_PROGRAM) {
                return Optional.empty();
            }
            ProgramSource other = near.program();
            SourceFile text = file.read(language.checker().language());
            return Optional.of(document(
                    id,
                    new ProgramSource(
                            text, file.parent().orElse(other.folder()), other.workingFolder(), other.options())));
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** An unchanged file keeps its index. */
    private Document document(String id, ProgramSource file) {
        Document fresh = new Document(language, id, file);
        Document known = latest.get(id);
        if (known != null && known.path().equals(fresh.path()) && known.text().equals(fresh.text())) {
            return known;
        }
        latest.put(id, fresh);
        return fresh;
    }

    private static String idOf(FileEntry file) {
        try {
            return file.realPath();
        } catch (IOException | SecurityException | IllegalArgumentException e) {
            return file.path();
        }
    }
}
