package pentomino.cgl;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleLanguage.Env;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionValues;
import pentomino.cgl.runtime.Settings;
import pentomino.support.Options;
import pentomino.support.errors.UsageError;

/** The console's size and rate: {@code --cgl.Width} and so on, or the three numbers after the file. */
@Option.Group(CglLanguage.ID)
final class CglOptions {
    private static final int LONGEST_SIDE = 4096;

    @Option(
            name = "Width",
            help = "Columns of the screen (default: 30).",
            usageSyntax = "[1, 4096]",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> WIDTH = Options.integer("cgl.Width", 30, 1, LONGEST_SIDE);

    @Option(
            name = "Height",
            help = "Rows of the screen (default: 30).",
            usageSyntax = "[1, 4096]",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> HEIGHT = Options.integer("cgl.Height", 30, 1, LONGEST_SIDE);

    @Option(
            name = "Fps",
            help = "Ticks a second (default: 30).",
            usageSyntax = "[1, inf)",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> FPS = Options.integer("cgl.Fps", 30, 1, Integer.MAX_VALUE);

    private CglOptions() {}

    static Settings settings(Env env) {
        String[] numbers = env.getApplicationArguments();
        if (numbers.length == 0) {
            OptionValues options = env.getOptions();
            return new Settings(options.get(WIDTH), options.get(HEIGHT), options.get(FPS));
        }
        if (numbers.length != 3) {
            throw new UsageError(
                    "a CGL program takes three numbers, W H FPS, or none, but was given " + numbers.length);
        }
        return new Settings(
                Options.convert(WIDTH, numbers[0]),
                Options.convert(HEIGHT, numbers[1]),
                Options.convert(FPS, numbers[2]));
    }
}
