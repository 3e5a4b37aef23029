package pentomino.support.editor;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import pentomino.support.check.Checker;
import pentomino.support.files.FileEntry;

/**
 * What one language tells an editor, offered through {@link ServiceLoader}. No method may fail on a faulty text, and each must
 * do its best with the lines that are sound. Offsets are chars from 0, and lie within the text.
 */
public abstract class EditorSupport {
    /** What the files that a program names as a {@link Symbol.Kind#FILE} are to it. */
    public enum Parts {
        NONE,
        /** Programs of their own, with which it shares its names. */
        CALLED,
        /** Lines of its own, which make no sense without it. */
        INCLUDED
    }

    private final Checker checker;
    private final List<String> extensions;

    protected EditorSupport(Checker checker, String... extensions) {
        this.checker = checker;
        this.extensions = List.of(extensions);
    }

    public final Checker checker() {
        return checker;
    }

    /** The endings of its text files, in lower case and with the dot; the usual one first. */
    public final List<String> extensions() {
        return extensions;
    }

    public abstract Index index(Document document);

    public abstract Expected expectedAt(Document document, int offset);

    public abstract Optional<SignatureHelp> signatureAt(Document document, int offset);

    /** Describes a word or a picture, given all the files of the program. {@link Editor} describes other symbols. */
    public abstract Optional<Hover> hoverAt(Document document, int offset, List<Document> files);

    public Parts parts() {
        return Parts.NONE;
    }

    /** The file that a {@link Symbol.Kind#FILE} or a {@link Symbol.Kind#STRUCTURE} stands for. */
    public Optional<FileEntry> fileOf(Document user, Symbol symbol) {
        return Optional.empty();
    }

    /** How to write the new name that a user asks for. Throws a {@link Rename.Refused} if the symbol must keep its name. */
    public String newName(Document document, Symbol symbol, String wanted) {
        return wanted;
    }

    /** How to write another colour in the place of a {@link Swatch}, if the language has those. */
    public Optional<String> colourLiteral(int rgb) {
        return Optional.empty();
    }
}
