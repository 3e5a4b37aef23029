package pentomino.support.editor;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** One version of one file. Its lines and its index are found when first needed. */
public final class Document {
    private final EditorSupport language;
    private final String id;
    private final ProgramSource program;
    private final String text;
    private @Nullable Lines lines;
    private @Nullable Index index;

    Document(EditorSupport language, String id, ProgramSource program) {
        this.language = language;
        this.id = id;
        this.program = program;
        this.text = program.source().getCharacters().toString();
    }

    /** The file's real path, or else its name. */
    String id() {
        return id;
    }

    /** The file, taken as a main one. */
    public ProgramSource program() {
        return program;
    }

    /** The path as the user knows it. */
    public String path() {
        return program.source().getName();
    }

    /** The file's name, without its folder and its extension. */
    public String stem() {
        String name = path().substring(FileEntry.folderOf(path()).length());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    public String text() {
        return text;
    }

    public Lines lines() {
        if (lines == null) {
            lines = new Lines(text);
        }
        return lines;
    }

    public Index index() {
        if (index == null) {
            try {
                index = language.index(this);
            } catch (ProgramError beyondLimit) {
                index = Index.EMPTY;
            }
        }
        return index;
    }

    public Span lineAround(int offset) {
        return lines().span(lines().lineOf(offset));
    }

    /** The text from the start of a cursor's line up to the cursor. */
    public String lineBefore(int offset) {
        return text.substring(lineAround(offset).start(), offset);
    }

    /** The first match in a cursor's line that the cursor touches. */
    public Optional<Span> matchAt(Pattern pattern, int offset) {
        Span line = lineAround(offset);
        Matcher matcher = pattern.matcher(line.in(text));
        while (matcher.find()) {
            Span span = new Span(line.start() + matcher.start(), line.start() + matcher.end());
            if (span.touches(offset)) {
                return Optional.of(span);
            }
        }
        return Optional.empty();
    }

    /** The same file with another text. */
    public Document with(String otherText) {
        SourceFile file = SourceFile.of(
                program.source().getLanguage(),
                path(),
                new SourceText(otherText, program.main().encoding()));
        return new Document(
                language, id, new ProgramSource(file, program.folder(), program.workingFolder(), program.options()));
    }
}
