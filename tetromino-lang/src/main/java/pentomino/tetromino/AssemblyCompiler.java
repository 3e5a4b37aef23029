package pentomino.tetromino;

import com.oracle.truffle.api.source.Source;
import pentomino.support.errors.Problems;
import pentomino.support.runtime.LanguageContext;
import pentomino.tetromino.check.assembly.Assembler;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.linker.memorycode.CyclePrograms;
import pentomino.tetromino.linker.memorycode.MemoryLinker;
import pentomino.tetromino.nodes.assembly.RoutineNode;
import pentomino.tetromino.runtime.Settings;
import pentomino.tetromino.runtime.computer.ComputerCode;
import pentomino.tetromino.runtime.computer.ComputerMachine;
import pentomino.tetromino.runtime.computer.Listing;

/** Assembles a program, and links the computer that is to run it. */
final class AssemblyCompiler extends LinkingCompiler<ComputerCode, ComputerMachine> {
    private final Assembly main;

    AssemblyCompiler(TetrominoLanguage language, Source source) {
        super(language, source, ComputerMachine.class);
        main = Assembler.assemble(source, Problems.throwing());
    }

    @Override
    Linked<ComputerCode, ComputerMachine> link(StructureFinder finder) {
        MemoryLinker linker = new MemoryLinker(finder, Problems.throwing());
        CyclePrograms cycles = CyclePrograms.link(linker, main.source(), main.length());
        return new Linked<>(linker.sources(), machines -> {
            Listing listing = new Listing(main);
            return new ComputerCode(
                    main, listing, RoutineNode.targetsFor(language, machines, listing), cycles, linker.functions());
        });
    }

    @Override
    ComputerMachine newMachine(LanguageContext context, ComputerCode code, Settings settings) {
        return new ComputerMachine(context, code, settings);
    }
}
