package pentomino.tetromino;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.TruffleLanguage.Env;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;
import pentomino.tetromino.linker.Linker;
import pentomino.tetromino.linker.Structure;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.nodes.NodeBuilder;
import pentomino.tetromino.parser.Syntax;
import pentomino.tetromino.runtime.TetrominoCode;
import pentomino.tetromino.runtime.TetrominoMachine;

/** A parsed main program. What it uses is read anew at each load; while those files stay the same, loads share their nodes. */
final class TetrominoCompiler implements ProgramCode {
    private record Built(TetrominoCode circuit, MachineReference<TetrominoMachine> machines) {}

    private final TetrominoLanguage language;
    private final Syntax main;
    private @Nullable Built latest;

    TetrominoCompiler(TetrominoLanguage language, Syntax main) {
        this.language = language;
        this.main = main;
    }

    @Override
    public Machine load(LanguageContext context) {
        Env env = context.env();
        Source source = main.source();
        try {
            Linker linker = new Linker(StructureFinder.of(
                    language.programOf(source),
                    env.getOptions().get(TetrominoOptions.PATH),
                    () -> TruffleSafepoint.poll(null)));
            Built built = nodesFor(linker.link(main, source.getPath() != null), linker.sources());
            return built.machines()
                    .register(new TetrominoMachine(context, built.circuit(), TetrominoOptions.settings(env)));
        } catch (OutOfMemoryError e) {
            throw ProgramError.syntax(source.createSection(0, 0), "out of memory: the program is too large to load");
        } catch (StackOverflowError e) {
            throw ProgramError.syntax(
                    source.createSection(0, 0), "structures are nested too deeply for the Java stack");
        }
    }

    private synchronized Built nodesFor(Structure structure, List<Source> sources) {
        if (latest == null || !latest.circuit().sources().equals(sources)) {
            MachineReference<TetrominoMachine> machines = language.newMachineReference(TetrominoMachine.class);
            CallTarget root = new NodeBuilder(language, machines).build(structure);
            latest = new Built(new TetrominoCode(structure, sources, root), machines);
        }
        return latest;
    }
}
