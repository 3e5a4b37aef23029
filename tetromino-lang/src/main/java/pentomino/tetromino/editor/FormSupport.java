package pentomino.tetromino.editor;

import java.util.Optional;
import pentomino.support.editor.Document;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Symbol;
import pentomino.support.errors.ProgramError;
import pentomino.support.files.FileEntry;
import pentomino.tetromino.TetrominoOptions;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.parser.SourceForm;

/** What {@link EditorSupport} asks, for one of the three source forms. */
interface FormSupport {
    Index index(Document document);

    Expected expectedAt(Document document, int offset);

    Optional<SignatureHelp> signatureAt(Document document, int offset);

    Optional<Hover> hoverAt(Document document, int offset);

    default String newName(Document document, Symbol symbol, String wanted) {
        return wanted;
    }

    static StructureFinder finder(Document document) {
        return TetrominoOptions.finder(document.program(), () -> {});
    }

    /** The file that a name stands for. Only memory code can name memory code. */
    static Optional<FileEntry> fileOf(Document user, Symbol symbol) {
        SourceForm[] forms = SourceForm.of(user.path()) == SourceForm.MEMORY_CODE
                ? new SourceForm[] {SourceForm.MEMORY_CODE, SourceForm.STRUCTURE}
                : new SourceForm[] {SourceForm.STRUCTURE};
        try {
            return finder(user).find(symbol.name(), user.program().source().createSection(0, 0), forms);
        } catch (ProgramError ambiguous) {
            return Optional.empty();
        }
    }
}
