package pentomino.tetromino;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.Problems;
import pentomino.support.errors.ProgramError;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;
import pentomino.tetromino.check.assembly.Assembler;
import pentomino.tetromino.check.assembly.Assembly;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.linker.memorycode.CyclePrograms;
import pentomino.tetromino.linker.memorycode.MemoryLinker;
import pentomino.tetromino.linker.memorycode.MemoryProgram;
import pentomino.tetromino.nodes.NodeBuilder;
import pentomino.tetromino.nodes.assembly.RoutineNode;
import pentomino.tetromino.nodes.memorycode.MemoryNodeBuilder;
import pentomino.tetromino.parser.Parser;
import pentomino.tetromino.parser.SourceForm;
import pentomino.tetromino.parser.Syntax;
import pentomino.tetromino.parser.memorycode.MemoryParser;
import pentomino.tetromino.parser.memorycode.MemorySyntax;
import pentomino.tetromino.runtime.TetrominoCode;
import pentomino.tetromino.runtime.TetrominoMachine;
import pentomino.tetromino.runtime.computer.ComputerCode;
import pentomino.tetromino.runtime.computer.ComputerMachine;
import pentomino.tetromino.runtime.computer.Listing;
import pentomino.tetromino.runtime.field.Grid;
import pentomino.tetromino.runtime.memorycode.MemoryCode;
import pentomino.tetromino.runtime.memorycode.MemoryMachine;

/**
 * A parsed main program of any form. What it uses is read anew at each load; while those files stay the same, loads share
 * their nodes.
 */
final class TetrominoCompiler implements ProgramCode {
    private final TetrominoLanguage language;
    private final Source source;
    private final Consumer<StructureFinder> linking;

    /** The latest nodes, and the files that they were built from. */
    private @Nullable ProgramCode built;

    private @Nullable List<Source> builtFrom;

    TetrominoCompiler(TetrominoLanguage language, Source source) {
        this.language = language;
        this.source = source;
        this.linking = switch (SourceForm.of(source.getName())) {
            case STRUCTURE -> {
                Syntax main = Parser.parse(source);
                yield finder -> link(main, new Linker(finder));
            }
            case MEMORY_CODE -> {
                MemorySyntax main = MemoryParser.parse(source, Problems.throwing());
                yield finder -> link(main, new MemoryLinker(finder, Problems.throwing()));
            }
            case ASSEMBLY -> {
                Assembly main = Assembler.assemble(source, Problems.throwing());
                yield finder -> link(main, new MemoryLinker(finder, Problems.throwing()));
            }
        };
    }

    @Override
    public synchronized Machine load(LanguageContext context) {
        try {
            linking.accept(TetrominoOptions.finder(language.programOf(source), Grid.SAFEPOINT));
            return Objects.requireNonNull(built).load(context);
        } catch (OutOfMemoryError e) {
            throw ProgramError.syntax(source.createSection(0, 0), "out of memory: the program is too large to load");
        } catch (StackOverflowError e) {
            throw ProgramError.syntax(
                    source.createSection(0, 0), "structures are nested too deeply for the Java stack");
        }
    }

    private void link(Syntax main, Linker linker) {
        Structure structure = linker.link(main, source.getPath() != null);
        if (!linker.sources().equals(builtFrom)) {
            MachineReference<TetrominoMachine> machines = language.newMachineReference(TetrominoMachine.class);
            NodeBuilder nodes = new NodeBuilder(language, machines);
            TetrominoCode code =
                    new TetrominoCode(structure, linker.sources(), nodes.build(structure), nodes.unwatched());
            built = context ->
                    machines.register(new TetrominoMachine(context, code, TetrominoOptions.settings(context)));
            builtFrom = linker.sources();
        }
    }

    private void link(MemorySyntax main, MemoryLinker linker) {
        MemoryProgram program = linker.link(main);
        if (!linker.sources().equals(builtFrom)) {
            MachineReference<MemoryMachine> machines = language.newMachineReference(MemoryMachine.class);
            CallTarget root = new MemoryNodeBuilder(language, machines).build(program);
            MemoryCode code = new MemoryCode(program, linker.functions(), root);
            built = context -> machines.register(new MemoryMachine(context, code, TetrominoOptions.settings(context)));
            builtFrom = linker.sources();
        }
    }

    /** What an assembly program uses is the computer that is to run it. */
    private void link(Assembly main, MemoryLinker linker) {
        CyclePrograms cycles = CyclePrograms.link(linker, source, main.length());
        if (!linker.sources().equals(builtFrom)) {
            MachineReference<ComputerMachine> machines = language.newMachineReference(ComputerMachine.class);
            Listing listing = new Listing(main);
            List<CallTarget> routines = RoutineNode.targetsFor(language, machines, listing);
            ComputerCode code = new ComputerCode(main, listing, routines, cycles, linker.functions());
            built = context ->
                    machines.register(new ComputerMachine(context, code, TetrominoOptions.settings(context)));
            builtFrom = linker.sources();
        }
    }
}
