package pentomino.tetriscript;

import com.oracle.truffle.api.Option;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import pentomino.support.Options;
import pentomino.support.check.ProgramSource;
import pentomino.tetriscript.field.FieldSize;
import pentomino.tetriscript.field.Triplet;
import pentomino.tetriscript.runtime.io.EndOfInput;

/** The field's size, and what IN does at the end of input. */
@Option.Group(TetriScriptLanguage.ID)
public final class TetriScriptOptions {
    @Option(
            name = "Width",
            help = "Columns of the field (default: 10).",
            usageSyntax = "[3, 1000]",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> WIDTH =
            Options.integer("tetriscript.Width", FieldSize.USUAL_WIDTH, Triplet.LENGTH, FieldSize.WIDEST);

    @Option(
            name = "Height",
            help = "Rows below the ceiling, or 0 for no ceiling (default: 0).",
            usageSyntax = "[0, inf)",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<Integer> HEIGHT = Options.integer("tetriscript.Height", 0, 0, Integer.MAX_VALUE);

    @Option(
            name = "Eof",
            help = "What IN stores when input has run out: 0, 255 or nothing (default: zero).",
            usageSyntax = "zero|max|keep",
            category = OptionCategory.USER,
            stability = OptionStability.STABLE)
    static final OptionKey<EndOfInput> EOF = Options.choice("tetriscript.Eof", EndOfInput.ZERO);

    private TetriScriptOptions() {}

    /** The size that a command's own options give. */
    public static FieldSize fieldSize(String width, String height) {
        return new FieldSize(Options.convert(WIDTH, width), Options.convert(HEIGHT, height));
    }

    public static FieldSize fieldSize(ProgramSource.OptionLookup options) {
        return new FieldSize(options.get(WIDTH), options.get(HEIGHT));
    }
}
