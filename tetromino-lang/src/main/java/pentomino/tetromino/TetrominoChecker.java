package pentomino.tetromino;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Problems;
import pentomino.support.files.FileEntry;
import pentomino.support.text.SourceText;
import pentomino.support.words.Glossary;
import pentomino.tetromino.check.StructureHabits;
import pentomino.tetromino.check.Terminals;
import pentomino.tetromino.check.assembly.Assembler;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.memorycode.CyclePrograms;
import pentomino.tetromino.linker.memorycode.MemoryLinker;
import pentomino.tetromino.parser.Keywords;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.parser.memorycode.MemoryParser;
import pentomino.tetromino.runtime.InputLanguage;
import pentomino.tetromino.runtime.Settings;

/** Checks structures, memory code and assembly programs, with the files that they use. */
public final class TetrominoChecker extends Checker {
    public TetrominoChecker() {
        super(TetrominoLanguage.ID, new TetrominoOptionsOptionDescriptors());
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        Source source = program.source();
        switch (SourceForm.of(source.getName())) {
            case STRUCTURE -> checkStructure(program, problems);
            case MEMORY_CODE -> memoryLinker(program, problems).link(MemoryParser.parse(source, problems));
            case ASSEMBLY -> {
                Assembly assembly = Assembler.assemble(source, problems);
                if (problems.sorted().stream().noneMatch(Diagnostic::isError)) {
                    CyclePrograms.link(memoryLinker(program, problems), source, assembly.length());
                }
            }
        }
    }

    private static MemoryLinker memoryLinker(ProgramSource program, Problems problems) {
        return new MemoryLinker(TetrominoOptions.finder(program, () -> {}), problems);
    }

    /** Whether a use of the program's name is a use of itself. A source that was read without a context has no path to tell. */
    private static boolean isInItsFolder(ProgramSource program) {
        Source source = program.source();
        try {
            FileEntry file = program.folder()
                    .resolve(source.getName()
                            .substring(FileEntry.folderOf(source.getName()).length()));
            return source.getPath() != null
                    || (file.isFile() && SourceText.decode(file.bytes()).text().contentEquals(source.getCharacters()));
        } catch (IOException | SecurityException | IllegalArgumentException | UnsupportedOperationException e) {
            return false;
        }
    }

    private static void checkStructure(ProgramSource program, Problems problems) {
        Problems advising = problems.advising(fault -> StructureHabits.ALL.advise(fault));
        Structure structure = new Linker(TetrominoOptions.finder(program, () -> {}), advising)
                .link(Parser.parse(program.source(), advising), isInItsFolder(program));
        Terminals.report(structure, problems);
        if (program.options().get(TetrominoOptions.MODE) == Settings.Mode.IL) {
            InputLanguage.warning(structure).ifPresent(problems::add);
        }
    }
}
