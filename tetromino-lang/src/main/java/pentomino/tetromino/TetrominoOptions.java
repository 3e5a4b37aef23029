package pentomino.tetromino;

import com.oracle.truffle.api.Option;
import java.util.List;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;
import pentomino.support.Options;
import pentomino.support.check.ProgramSource;
import pentomino.support.cli.PathOptions;
import pentomino.support.runtime.LanguageContext;
import pentomino.tetromino.linker.StructureFinder;
import pentomino.tetromino.runtime.Settings;

@Option.Group(TetrominoLanguage.ID)
public final class TetrominoOptions {
    @Option(
            name = "Mode",
            help = "Drop the pieces, or print the drops, their IL or the truth table (default: run).",
            usageSyntax = "run|expand|il|table",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Settings.Mode> MODE = Options.choice("tetromino.Mode", Settings.Mode.RUN);

    @Option(
            name = "Inputs",
            help = "The inputs, as a bit for each or by name (default: all 0).",
            usageSyntax = "0110|a=1,b=0",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<String> INPUTS = new OptionKey<>("");

    @Option(
            name = "Path",
            help = "More folders to search for structures and memory code, with their subfolders.",
            usageSyntax = PathOptions.FOLDERS,
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<String> PATH = new OptionKey<>("");

    @Option(
            name = "Lut",
            help = "Write the table to this .lut file instead of printing it.",
            usageSyntax = PathOptions.OUTPUT_FILE,
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<String> LUT = new OptionKey<>("");

    @Option(
            name = "DropsPerFrame",
            help = "Drops in a frame (default: as few as make at most 600 frames).",
            usageSyntax = "[1, inf)",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> DROPS_PER_FRAME =
            Options.integer("tetromino.DropsPerFrame", 0, 1, Integer.MAX_VALUE);

    @Option(
            name = "Bytes",
            help = "The bytes that memory code works on (default: zeros, as far as it reaches).",
            usageSyntax = "<hexadecimal>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<String> BYTES = new OptionKey<>("");

    @Option(
            name = "Cycles",
            help = "Run an assembly program for this many cycles, with no devices and no frames.",
            usageSyntax = "[0, inf)",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> CYCLES =
            Options.integer("tetromino.Cycles", Settings.ENDLESS, 0, Integer.MAX_VALUE);

    @Option(
            name = "Engine",
            help = "How the computer runs its tables: plain does every look-up, and is the reference (default: fast).",
            usageSyntax = "fast|plain",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Settings.Engine> ENGINE = Options.choice("tetromino.Engine", Settings.Engine.FAST);

    private TetrominoOptions() {}

    public static StructureFinder finder(ProgramSource program, Runnable poll) {
        List<String> path = StructureFinder.foldersOf(program.options().get(PATH));
        return new StructureFinder(
                program.folder(),
                path.stream().map(program.workingFolder()::resolve).toList(),
                poll);
    }

    static Settings settings(LanguageContext context) {
        OptionValues options = context.env().getOptions();
        return new Settings(
                options.get(MODE),
                options.get(INPUTS),
                options.get(LUT),
                options.get(DROPS_PER_FRAME),
                options.get(BYTES),
                options.get(CYCLES),
                options.get(ENGINE));
    }
}
