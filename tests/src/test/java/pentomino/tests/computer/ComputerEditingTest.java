package pentomino.tests.computer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.HostEntry;
import pentomino.support.editor.Completion;
import pentomino.support.editor.Editor;
import pentomino.support.editor.OutlineItem;
import pentomino.support.editor.Rename;
import pentomino.support.editor.Workspace;
import pentomino.support.errors.Diagnostic;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceEncoding;
import pentomino.support.text.SourceFile;
import pentomino.support.text.SourceText;
import pentomino.tests.contract.Mutator;
import pentomino.tests.harness.Project;
import pentomino.tests.harness.Sandbox;
import pentomino.tetromino.editor.TetrominoEditorSupport;

/** What an editor learns of assembly language and memory code, in files that have a fault elsewhere. */
class ComputerEditingTest {
    private static final String ASSEMBLY = """
            define Step 03
            count: 00
            main: SMN COUNT+1 ; a comment
              oops
              seb step  JMP main
            """;
    private static final String MEMORY_CODE = "carry 0\nNOT oops\nSWAP 1 SWAP 2 ; a comment\n";

    private Sandbox sandbox;

    @BeforeEach
    void copyExamples(@TempDir Path folder) throws IOException {
        sandbox = new Sandbox(folder).write("main.mc", MEMORY_CODE);
        Project.copyFolder(Project.EXAMPLES.resolve("tetromino/ts"), sandbox.path("ts"));
        Project.copyFolder(Project.EXAMPLES.resolve("tetromino/mc"), sandbox.path("mc"));
    }

    @Test
    void assemblyCompletesWhatFitsThePlace() {
        Editor editor = open("main.asm", ASSEMBLY);
        assertThat(labels(editor, ASSEMBLY.indexOf("oops")))
                .contains("LDA", "segment")
                .doesNotContain("count");
        assertThat(labels(editor, ASSEMBLY.indexOf("COUNT"))).containsExactly("Step", "count", "main");
        assertThat(labels(editor, ASSEMBLY.indexOf("step"))).containsExactly("Step");
        assertThat(labels(editor, ASSEMBLY.indexOf("JMP"))).contains("JMP");
        assertThat(labels(editor, ASSEMBLY.indexOf("comment"))).isEmpty();
        assertThat(editor.signature(ASSEMBLY.indexOf("03")).orElseThrow().argument())
                .isEqualTo(1);
    }

    @Test
    void assemblyExplainsWordsAndNames() {
        Editor editor = open("main.asm", ASSEMBLY);
        assertThat(editor.problems()).map(Diagnostic::line).containsExactly(4);
        assertThat(editor.hover(ASSEMBLY.indexOf("seb")).orElseThrow().code()).isEqualTo("SEB byte");
        assertThat(editor.hover(ASSEMBLY.lastIndexOf("main")).orElseThrow().help())
                .isEqualTo("The label `main` is `0001`, from line 3.");
        assertThat(editor.definition(ASSEMBLY.indexOf("COUNT"))
                        .orElseThrow()
                        .span()
                        .start())
                .isEqualTo(ASSEMBLY.indexOf("count"));
        assertThat(editor.outline()).map(OutlineItem::name).containsExactly("Step", "count", "main");
    }

    @Test
    void anAssemblyNameIsRenamedInAnyLetterCaseIfTheProgramStaysTheSame() {
        Editor editor = open("main.asm", ASSEMBLY);
        int count = ASSEMBLY.indexOf("count");
        assertThat(editor.rename(count, "total").places())
                .map(place -> place.span().in(ASSEMBLY))
                .containsExactly("count", "COUNT");
        for (String name : List.of("STEP", "beef", "LDA", "Main", "a+1")) {
            assertThatThrownBy(() -> editor.rename(count, name), name).isInstanceOf(Rename.Refused.class);
        }
    }

    @Test
    void memoryCodeNamesFiles() {
        Editor editor = open("main.mc", MEMORY_CODE);
        int swap = MEMORY_CODE.indexOf("SWAP");
        assertThat(editor.problems()).map(Diagnostic::line).containsExactly(2);
        assertThat(labels(editor, swap)).contains("add", "HALF_ADD").doesNotContain("main");
        assertThat(labels(editor, MEMORY_CODE.indexOf("oops"))).isEmpty();
        assertThat(editor.signature(MEMORY_CODE.indexOf('1'))
                        .orElseThrow()
                        .forms()
                        .getFirst()
                        .text())
                .isEqualTo("SWAP address");
        assertThat(editor.hover(swap).orElseThrow().code()).startsWith("# Exchanges two bytes.");
        assertThat(editor.definition(0).orElseThrow().document().path()).endsWith("mc/carry.mc");
        Rename rename = editor.rename(swap, "EXCHANGE");
        assertThat(rename.file().orElseThrow().path()).endsWith("ts/SWAP.t");
        assertThat(rename.places())
                .map(place -> place.document().stem())
                .containsExactly("main", "main", "next", "next", "next");
    }

    @Test
    void anyTextGetsAnAnswerAtAnyPlace() {
        Random random = new Random(6);
        int faulty = 0;
        for (int i = 0; i < Integer.getInteger("mutants", 400); i++) {
            String text = SourceText.decode(Mutator.mutate(
                            List.of(ASSEMBLY, MEMORY_CODE, "define a 01 segment FFFE x: JMP x-1", "add 0"), random))
                    .text();
            Editor editor = open(i % 2 == 0 ? "main.asm" : "main.mc", text);
            int offset = random.nextInt(text.length() + 1);
            assertThat(editor.completions(offset).typed().end()).as(text).isLessThanOrEqualTo(text.length());
            assertThat(editor.outline()).as(text).allMatch(item -> item.span().end() <= text.length());
            editor.hover(offset)
                    .ifPresent(hover ->
                            assertThat(hover.span().touches(offset)).as(text).isTrue());
            editor.signature(offset).ifPresent(help -> assertThat(help.forms()).isNotEmpty());
            faulty += editor.problems().isEmpty() ? 0 : 1;
        }
        assertThat(faulty).isPositive();
    }

    private static List<String> labels(Editor editor, int offset) {
        return editor.completions(offset).items().stream()
                .map(Completion::label)
                .toList();
    }

    private Editor open(String name, String text) {
        FileEntry folder = new HostEntry(sandbox.path(""), "");
        SourceFile file = SourceFile.of("tetromino", name, new SourceText(text, SourceEncoding.UTF_8));
        return new Workspace(new TetrominoEditorSupport(), _ -> List.of(folder.resolve("mc/next.mc")))
                .open(new ProgramSource(file, folder, folder, ProgramSource.OptionLookup.DEFAULTS));
    }
}
