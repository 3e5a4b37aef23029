package pentomino.tetromino;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pentomino.support.errors.ProgramError;
import pentomino.support.runtime.LanguageContext;
import pentomino.support.runtime.Machine;
import pentomino.support.runtime.MachineReference;
import pentomino.support.runtime.ProgramCode;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.runtime.Settings;

/**
 * A parsed main program of any form. What it uses is read anew at each load; while those files stay the same, loads share
 * their nodes.
 *
 * @param <C> the code that its machines run
 */
abstract class LinkingCompiler<C, M extends Machine> implements ProgramCode {
    /** The files that a program uses, and a way to make its code. */
    record Linked<C, M extends Machine>(List<Source> sources, Function<MachineReference<M>, C> builder) {}

    private record Built<C, M extends Machine>(List<Source> sources, C code, MachineReference<M> machines) {}

    final TetrominoLanguage language;
    private final Source source;
    private final Class<M> machineType;
    private @Nullable Built<C, M> latest;

    LinkingCompiler(TetrominoLanguage language, Source source, Class<M> machineType) {
        this.language = language;
        this.source = source;
        this.machineType = machineType;
    }

    abstract Linked<C, M> link(StructureFinder finder);

    abstract M newMachine(LanguageContext context, C code, Settings settings);

    @Override
    public final Machine load(LanguageContext context) {
        try {
            Built<C, M> built =
                    build(link(TetrominoOptions.finder(language.programOf(source), () -> TruffleSafepoint.poll(null))));
            return built.machines()
                    .register(newMachine(context, built.code(), TetrominoOptions.settings(context.env())));
        } catch (OutOfMemoryError e) {
            throw ProgramError.syntax(source.createSection(0, 0), "out of memory: the program is too large to load");
        } catch (StackOverflowError e) {
            throw ProgramError.syntax(
                    source.createSection(0, 0), "structures are nested too deeply for the Java stack");
        }
    }

    private synchronized Built<C, M> build(Linked<C, M> linked) {
        if (latest == null || !latest.sources().equals(linked.sources())) {
            MachineReference<M> machines = language.newMachineReference(machineType);
            latest = new Built<>(linked.sources(), linked.builder().apply(machines), machines);
        }
        return latest;
    }
}
