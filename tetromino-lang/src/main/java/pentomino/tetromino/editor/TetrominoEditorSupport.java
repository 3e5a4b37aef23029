package pentomino.tetromino.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pentomino.support.editor.Document;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Expected;
import pentomino.support.editor.Hover;
import pentomino.support.editor.Index;
import pentomino.support.editor.SignatureHelp;
import pentomino.support.editor.Symbol;
import pentomino.support.files.FileEntry;
import pentomino.tetromino.TetrominoChecker;
import pentomino.tetromino.parser.SourceForm;

/** TetrominoScript in an editor. A file's extension picks the support of its form. */
public final class TetrominoEditorSupport extends EditorSupport {
    public TetrominoEditorSupport() {
        super(
                new TetrominoChecker(),
                Stream.of(SourceForm.values()).map(SourceForm::extension).toArray(String[]::new));
    }

    @Override
    public Index index(Document document) {
        return formOf(document).index(document);
    }

    @Override
    public Expected expectedAt(Document document, int offset) {
        return formOf(document).expectedAt(document, offset);
    }

    @Override
    public Optional<SignatureHelp> signatureAt(Document document, int offset) {
        return formOf(document).signatureAt(document, offset);
    }

    @Override
    public Optional<Hover> hoverAt(Document document, int offset, List<Document> files) {
        return formOf(document).hoverAt(document, offset);
    }

    @Override
    public Optional<FileEntry> fileOf(Document user, Symbol symbol) {
        return FormSupport.fileOf(user, symbol);
    }

    @Override
    public String newName(Document document, Symbol symbol, String wanted) {
        return formOf(document).newName(document, symbol, wanted);
    }

    private static FormSupport formOf(Document document) {
        return switch (SourceForm.of(document.path())) {
            case STRUCTURE -> new StructureSupport();
            case MEMORY_CODE -> new MemoryCodeSupport();
            case ASSEMBLY -> new AssemblySupport();
        };
    }
}
