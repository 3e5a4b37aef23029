package pentomino.tuga;

import com.oracle.truffle.api.Option;
import com.oracle.truffle.api.TruffleLanguage.Env;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import pentomino.support.Options;
import pentomino.tuga.runtime.Settings;

/** The pace, and the variables that a program finds at its start. */
@Option.Group(TugaLanguage.ID)
final class TugaOptions {
    @Option(
            name = "CommandsPerFrame",
            help = "Commands that run in a frame of 1/60 s (default: 2, about a calculator's pace).",
            usageSyntax = "[1, inf)",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> COMMANDS_PER_FRAME =
            Options.integer("tuga.CommandsPerFrame", 2, 1, Integer.MAX_VALUE);

    @Option(
            name = "Init",
            help = "BASIC statements to run before the program, as in 1->A:91->B.",
            usageSyntax = "<statements>",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<String> INIT = new OptionKey<>("");

    private TugaOptions() {}

    static Settings settings(Env env) {
        return new Settings(
                env.getOptions().get(COMMANDS_PER_FRAME), env.getOptions().get(INIT));
    }
}
