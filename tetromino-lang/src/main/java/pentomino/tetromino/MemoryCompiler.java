package pentomino.tetromino;

import com.oracle.truffle.api.source.Source;
import pentomino.support.errors.Problems;
import pentomino.support.runtime.LanguageContext;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.linker.memorycode.MemoryLinker;
import pentomino.tetromino.linker.memorycode.MemoryProgram;
import pentomino.tetromino.nodes.memorycode.MemoryNodeBuilder;
import pentomino.tetromino.parser.memorycode.MemoryParser;
import pentomino.tetromino.parser.memorycode.MemorySyntax;
import pentomino.tetromino.runtime.Settings;
import pentomino.tetromino.runtime.memorycode.MemoryCode;
import pentomino.tetromino.runtime.memorycode.MemoryMachine;

/** Compiles memory code. */
final class MemoryCompiler extends LinkingCompiler<MemoryCode, MemoryMachine> {
    private final MemorySyntax main;

    MemoryCompiler(TetrominoLanguage language, Source source) {
        super(language, source, MemoryMachine.class);
        main = MemoryParser.parse(source, Problems.throwing());
    }

    @Override
    Linked<MemoryCode, MemoryMachine> link(StructureFinder finder) {
        MemoryLinker linker = new MemoryLinker(finder, Problems.throwing());
        MemoryProgram program = linker.link(main);
        return new Linked<>(
                linker.sources(),
                machines -> new MemoryCode(
                        program, linker.functions(), new MemoryNodeBuilder(language, machines).build(program)));
    }

    @Override
    MemoryMachine newMachine(LanguageContext context, MemoryCode code, Settings settings) {
        return new MemoryMachine(context, code, settings);
    }
}
