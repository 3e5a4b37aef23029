package pentomino.launcher.lsp;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import pentomino.support.editor.EditorSupport;
import pentomino.support.editor.Lines;

/** A file that the editor has open, with the text that it shows. The path of one that has no file yet is made up. */
record OpenFile(String uri, Path path, EditorSupport language, int version, String text) {
    /** Each change is to the text that the one before it left. One with no range replaces all. */
    OpenFile edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
        String edited = text;
        for (TextDocumentContentChangeEvent change : changes) {
            Range range = change.getRange();
            Lines lines = new Lines(edited);
            int start = range == null ? 0 : Protocol.offset(lines, range.getStart());
            int end = range == null ? edited.length() : Math.max(start, Protocol.offset(lines, range.getEnd()));
            edited = edited.substring(0, start) + Objects.requireNonNull(change.getText()) + edited.substring(end);
        }
        return new OpenFile(uri, path, language, newVersion, edited);
    }
}
