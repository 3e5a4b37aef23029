package pentomino.launcher.lsp;

import java.nio.file.Path;
import pentomino.support.editor.EditorSupport;

/** A file that the editor has open, with the text that it shows. The path of one that has no file yet is made up. */
record OpenFile(String uri, Path path, EditorSupport language, int version, String text) {}
