package pentomino.tetromino;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.errors.Problems;
import pentomino.support.words.Glossary;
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
public final class TetrominoChecker implements Checker {
    @Override
    public String language() {
        return TetrominoLanguage.ID;
    }

    @Override
    public Glossary<?> words() {
        return Keywords.ALL;
    }

    @Override
    public void findProblems(ProgramSource program, Problems problems) {
        Source source = program.source();
        switch (SourceForm.of(source.getName())) {
            case STRUCTURE -> structureWarnings(program).forEach(problems::add);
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

    private static List<Diagnostic> structureWarnings(ProgramSource program) {
        Structure structure = new Linker(TetrominoOptions.finder(program, () -> {}))
                .link(Parser.parse(program.source()), program.source().getPath() != null);
        List<Diagnostic> warnings = Terminals.warnings(structure);
        if (program.options().get(TetrominoOptions.MODE) == Settings.Mode.IL) {
            InputLanguage.warning(structure).ifPresent(warnings::add);
        }
        return warnings;
    }
}
