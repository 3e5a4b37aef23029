package pentomino.tetromino;

import com.oracle.truffle.api.source.Source;
import pentomino.support.runtime.LanguageContext;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.nodes.NodeBuilder;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.Syntax;
import pentomino.tetromino.runtime.Settings;
import pentomino.tetromino.runtime.TetrominoCode;
import pentomino.tetromino.runtime.TetrominoMachine;

/** Compiles a structure. */
final class TetrominoCompiler extends LinkingCompiler<TetrominoCode, TetrominoMachine> {
    private final Syntax main;

    TetrominoCompiler(TetrominoLanguage language, Source source) {
        super(language, source, TetrominoMachine.class);
        main = Parser.parse(source);
    }

    @Override
    Linked<TetrominoCode, TetrominoMachine> link(StructureFinder finder) {
        Linker linker = new Linker(finder);
        Structure structure = linker.link(main, main.source().getPath() != null);
        return new Linked<>(linker.sources(), machines -> {
            NodeBuilder nodes = new NodeBuilder(language, machines);
            return new TetrominoCode(structure, linker.sources(), nodes.build(structure), nodes.unwatched());
        });
    }

    @Override
    TetrominoMachine newMachine(LanguageContext context, TetrominoCode code, Settings settings) {
        return new TetrominoMachine(context, code, settings);
    }
}
