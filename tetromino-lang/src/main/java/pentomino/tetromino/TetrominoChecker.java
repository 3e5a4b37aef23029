package pentomino.tetromino;

import java.util.List;
import pentomino.support.check.Checker;
import pentomino.support.check.ProgramSource;
import pentomino.support.errors.Diagnostic;
import pentomino.support.words.Glossary;
import pentomino.tetromino.check.Terminals;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.parser.Keywords;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.runtime.InputLanguage;
import pentomino.tetromino.runtime.Settings;

/** Checks TetrominoScript programs, with the structures that they use. */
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
    public List<Diagnostic> warnings(ProgramSource program) {
        StructureFinder library = StructureFinder.of(program, program.options().get(TetrominoOptions.PATH), () -> {});
        Structure structure = new Linker(library)
                .link(Parser.parse(program.source()), program.source().getPath() != null);
        List<Diagnostic> warnings = Terminals.warnings(structure);
        if (program.options().get(TetrominoOptions.MODE) == Settings.Mode.IL) {
            InputLanguage.warning(structure).ifPresent(warnings::add);
        }
        return warnings;
    }
}
