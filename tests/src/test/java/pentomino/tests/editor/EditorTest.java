package pentomino.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ServiceLoader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.HostEntry;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Editor;
import pentomino.support.editor.EditorSupport;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;

/** The editor features as plain calls, with no protocol and no file. */
class EditorTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cgl         | .cg   | clear     | clear   | whole screen white
            ptml        | .ptm  | vsync     | VSYNC   | frame
            tuga        | .tuga | FORWARD 5 | FORWARD | Moves ahead
            tetriscript | .tsc  | R G Y     | INC     | Adds 1
            tetromino   | .t    | td 4      | td      | Drops the T piece
            """)
    void everyLanguageCompletesAndExplainsItsWords(
            String id, String extension, String text, String word, String help, @TempDir Path folder) {
        EditorSupport language = ServiceLoader.load(EditorSupport.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(support -> support.checker().language().equals(id))
                .findFirst()
                .orElseThrow();
        FileEntry entry = new HostEntry(folder, "");
        SourceFile file = SourceFile.of(id, "main" + extension, new SourceText(text, SourceEncoding.UTF_8));
        Editor editor = Editor.of(language, new ProgramSource(file, entry, entry, ProgramSource.OptionLookup.DEFAULTS));

        assertThat(language.extensions()).startsWith(extension);
        assertThat(editor.completions(1).items()).extracting(Completion::label).contains(word);
        assertThat(editor.hover(1).orElseThrow().help()).contains(help);
    }
}
